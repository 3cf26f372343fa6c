using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Spaces;
using SwarmGen.Fitting.Descent;
using SwarmGen.Memory;

namespace SwarmGen.Fitting.Starts;

/// <summary>Draws a few points, of which the best is where a descent starts.</summary>
internal sealed class Screening : Search
{
    public const int MostPoints = 32;

    // The best of many is mostly the flattest model, which leads nowhere. So most draws are of few.
    private const int FewPoints = 8;
    private const int MostRedrawn = 4;

    private readonly Parameters _parameters;
    private readonly Bounds _box;
    private readonly bool _isConstrained;
    private readonly double[] _point;
    private readonly bool[] _isDrawn;
    private RandomStream _random;
    private Plan _plan;
    private Score _best;
    private int _rounds;

    public Screening(Run run, Parameters parameters)
    {
        var shape = new TileShape(MostPoints, run.Settings.Options.Lanes);
        (_parameters, _box, _isConstrained) = (parameters, run.Bounds, run.Scoring.Constraints.HasDelegates);
        (_point, _isDrawn) = (new double[run.Settings.Dimension], new bool[parameters.Count]);
        Batch = new Batch(run.Arena.Part("screening"), shape, run.Arena.Field(shape, _point.Length), _box);
    }

    public override Batch Batch { get; }

    public override bool HasConverged => true;

    public override Score Best => _best;

    public override ReadOnlySpan<double> BestPoint => _point;

    public void Seed(ulong seed)
    {
        (_random, _rounds) = (RandomStream.Create(seed, index: 0), 0);
        Batch.Coordinates.Doubles.Clear();
    }

    public ulong NextSeed() => _random.NextBits();

    /// <summary>The next points are to come from the whole starting box.</summary>
    /// <param name="favoursSmall">Whether every second draw favours values near zero, and not every fourth.</param>
    public void Anywhere(bool favoursSmall)
    {
        int round = _rounds++, period = favoursSmall ? 2 : 4;
        _box.WriteCenter(_point);
        _isDrawn.AsSpan().Fill(true);

        // The best of several lies in the largest feasible region, and a descent from outside may reach another.
        int count = round % 3 == 0 ? FewPoints : _isConstrained ? 1 : round % 3 == 1 ? FewPoints : MostPoints;
        _plan = new(count, round % period == 1 ? SomeDecades() : 0, IsAnywhere: true);
    }

    /// <summary>The next points are to be the best fit with a few parameters drawn afresh, or shifted.</summary>
    /// <remarks>
    /// A model is often a sum of parts, whose parameters stand side by side, and of which all but one are in place.
    /// </remarks>
    /// <inheritdoc cref="Anywhere"/>
    public void Around(Expansion best, bool favoursSmall)
    {
        int count = _isDrawn.Length, first = _random.NextInt(count);
        int length = 1 + _random.NextInt(Math.Min(count, MostRedrawn));
        bool isNeighbor = _parameters[first].IsDiscrete && Chance(2), takesIdle = !isNeighbor && Chance(2);
        best.Point.CopyTo(_point);
        for (int k = 0; k < count; k++)
        {
            _isDrawn[k] = (k - first + count) % count < (isNeighbor ? 1 : length)
                || (takesIdle && best.IsIdle(k, _parameters[k]));
        }

        _plan = isNeighbor ? new(Count: 1, Reach: double.Epsilon)
            : Chance(3) ? new(FewPoints, Reach: SwarmMath.Exp10(-2 * _random.NextUniform()))
            : new(Chance(3) ? MostPoints : FewPoints, Chance(favoursSmall ? 2 : 8) ? SomeDecades() : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Propose(long room)
    {
        int count = (int)Math.Min(_plan.Count, room);
        ReadOnlySpan<double> lower = _plan.IsAnywhere ? _box.StartLower : _box.Lower;
        ReadOnlySpan<double> upper = _plan.IsAnywhere ? _box.StartUpper : _box.Upper;
        for (int point = 0; point < count; point++)
        {
            Batch.Coordinates.Write(point, _point);
            for (int k = 0; k < _isDrawn.Length; k++)
            {
                if (_isDrawn[k])
                {
                    int i = _parameters[k].Index;
                    Batch.Coordinates[point, i] = _plan.Reach > 0 ? Shift(k, _point[i]) : Draw(k, lower[i], upper[i]);
                }
            }
        }

        Batch.Open(count);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Learn()
    {
        int best = 0;
        for (int point = 1; point < Batch.Count; point++)
        {
            best = Batch.Score(point) < Batch.Score(best) ? point : best;
        }

        Batch.Coordinates.Read(best, _point);
        _best = Batch.Score(best);
    }

    private bool Chance(int oneIn) => _random.NextInt(oneIn) == 0;

    private double SomeDecades() => Chance(2) ? 3 : 8;

    // A generous box, such as 0 to a million for a rate, has its answer in a sliver next to zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Draw(int k, double lower, double upper)
    {
        double even = Math.Min(lower + _random.NextUniform() * (upper - lower), upper);
        return _plan.Decades == 0 || _parameters[k].IsLogScaled
            ? even
            : Math.Clamp(TowardZero(even, nearest: Math.Clamp(0, lower, upper)), lower, upper);
    }

    private double TowardZero(double even, double nearest)
    {
        // The decades count from the box's edge, or from 1 if that gives more: "any" is often written as 1e30.
        double far = Math.Abs(even - nearest), beyondOne = far > 1 ? SwarmMath.Log10(far) : 0;
        double decades = _plan.Decades + beyondOne, skipped = 0;
        if (nearest != 0)
        {
            decades = Math.Min(decades, 1 + Math.Max(0, SwarmMath.Log10(far / Math.Abs(nearest))));
        }
        else if (beyondOne > _plan.Decades && !Chance(4))
        {
            skipped = beyondOne - _plan.Decades;
        }

        return nearest + (even - nearest) * SwarmMath.Exp10(-skipped - (decades - skipped) * _random.NextUniform());
    }

    private double Shift(int k, double from)
    {
        ref readonly Parameter parameter = ref _parameters[k];
        double size = parameter.IsLogScaled || from == 0 ? parameter.Range : parameter.SizeAt(from);
        double step = _plan.Reach * Math.Min(size, parameter.Range) * (1 + _random.NextUniform()) / 2;
        step = parameter.IsDiscrete ? Math.Max(1, step) : step;
        bool isDown = from >= parameter.Upper || (from > parameter.Lower && Chance(2));
        return Math.Clamp(isDown ? from - step : from + step, parameter.Lower, parameter.Upper);
    }

    /// <param name="Count">The points to draw.</param>
    /// <param name="Decades">Zero to draw evenly, or the decades over which to spread the values' sizes.</param>
    /// <param name="Reach">Zero to draw afresh, or the share of its size by which to shift a value.</param>
    /// <param name="IsAnywhere">Whether the points owe nothing to the best fit.</param>
    private readonly record struct Plan(int Count, double Decades = 0, double Reach = 0, bool IsAnywhere = false);
}
