using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;
using SwarmGen.Fitting.Evaluation;
using SwarmGen.Memory;

namespace SwarmGen.Fitting.Descent;

/// <summary>A point and its neighbours in one batch, so that the lanes give a value and a whole Jacobian.</summary>
internal sealed class Stencil
{
    private readonly Parameters _parameters;
    private readonly DataPass _pass;
    private readonly Arm[] _arms;
    private int _sides;

    public Stencil(Run run, Parameters parameters, DataPass pass)
    {
        var shape = new TileShape(PointsFor(parameters.Count), run.Settings.Options.Lanes);
        ParticleField points = run.Arena.Field(shape, run.Settings.Dimension);
        (_parameters, _pass, _arms) = (parameters, pass, new Arm[parameters.Count]);
        Batch = new Batch(run.Arena.Part("stencil"), shape, points, run.Bounds, run.Scoring.Constraints.Room);
        pass.Stencil = Batch;
        Tuner = new StepTuner(parameters);
    }

    public Batch Batch { get; }

    public StepTuner Tuner { get; }

    /// <summary>Whether the budget let the whole of the last stencil be scored.</summary>
    public bool IsComplete => Batch.Count == 1 + _sides * _arms.Length && Batch.Excused == 0;

    public static int PointsFor(int parameters) => 1 + 2 * parameters;

    /// <summary>Opens the batch, and returns its number of points.</summary>
    /// <param name="center">The point.</param>
    /// <param name="nearby">What is known of a point near it, from which the steps are chosen.</param>
    /// <param name="differences">The kind of stencil.</param>
    /// <param name="room">The most points.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Lay(ReadOnlySpan<double> center, Expansion nearby, Differences differences, long room)
    {
        int sides = _sides = differences == Differences.Forward ? 1 : 2;
        int points = 1 + sides * _arms.Length, lanes = Batch.Shape.Lanes;
        Span<double> tiles = Batch.Coordinates.Doubles[..(Batch.Shape.Padded(points) * center.Length)];
        for (int at = 0; at < tiles.Length;)
        {
            foreach (double coordinate in center)
            {
                for (int lane = 0; lane < lanes; lane++)
                {
                    tiles[at++] = coordinate;
                }
            }
        }

        for (int k = 0; k < _arms.Length; k++)
        {
            ref readonly Parameter parameter = ref _parameters[k];
            double x = center[parameter.Index];
            double step = parameter.IsDiscrete ? 1 : StepOf(k, x, nearby, differences == Differences.Central);
            step = x + step > parameter.Upper ? -step : step;
            double first = Math.Clamp(x + step, parameter.Lower, parameter.Upper);
            double second = x - step >= parameter.Lower && x - step <= parameter.Upper ? x - step : x + 2 * step;
            second = sides == 1 ? first : Math.Clamp(second, parameter.Lower, parameter.Upper);
            Batch.Coordinates[1 + k * sides, parameter.Index] = first;
            Batch.Coordinates[(k + 1) * sides, parameter.Index] = second;

            // These are the offsets that the doubles really took.
            _arms[k] = new(first - x, second - x);
        }

        int count = (int)Math.Min(points, room);
        Batch.Open(count);
        return count;
    }

    /// <summary>Turns a scored, complete stencil into an expansion about its centre.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Expansion expansion)
    {
        Batch.Coordinates.Read(0, expansion.Point);
        expansion.Score = Batch.Score(0);
        expansion.HasGaps = false;
        if (Batch.KeepsConstraints)
        {
            ReadConstraints(expansion);
        }

        if (double.IsFinite(expansion.Score.Value))
        {
            ReadSlopes(expansion, _pass.TakeProducts());
            return;
        }

        expansion.Gradient.AsSpan().Clear();
        expansion.Curvature.AsSpan().Clear();
        expansion.Sensitivities.AsSpan().Clear();
        expansion.Edges.AsSpan().Clear();
        expansion.Magnitude = 0;
        Tuner.Bends.AsSpan().Fill(double.PositiveInfinity);
    }

    /// <summary>Whether the model had a value at a neighbour along a parameter.</summary>
    public bool HasSlope(int k) => _arms[k].HasSlope;

    // The step balances rounding, which is in proportion to the change that would move the model by its whole
    // magnitude, against curvature, which for want of better is taken to set in over the parameter's own size.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double StepOf(int k, double x, Expansion nearby, bool isCentral)
    {
        const double Weakest = 1e4, Widest = 1e3, Shortest = 1e-290;
        ref readonly Parameter parameter = ref _parameters[k];
        double size = parameter.SizeAt(x), range = parameter.Range;
        double most = Weakest * Math.Min(range, Widest * Math.Max(size, 1));
        double leverage = nearby.Magnitude > 0 ? Math.Min(nearby.Magnitude / nearby.Sensitivities[k], most)
            : size > 0 ? size : Math.Min(range, 1);
        leverage = Math.Max(leverage, Math.Abs(x));
        double straight = Math.Min(range, Math.Max(size, leverage / Weakest));
        double share = StepTuner.Epsilon * leverage / straight;
        double step = Tuner.Stretches[k] * straight * (isCentral ? SwarmMath.Cbrt(share) : Math.Sqrt(share));
        return Math.Min(step > Shortest ? step : Shortest, range / 4);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadSlopes(Expansion expansion, Products products)
    {
        (int count, int sides) = (_arms.Length, _sides);
        ReadOnlySpan<double> values = Batch.Values.Doubles;
        Span<double> curvature = expansion.Curvature;
        for (int k = 0; k < count; k++)
        {
            ref Arm arm = ref _arms[k];
            (int first, int second) = (1 + k * sides, (k + 1) * sides);
            bool hasFirst = IsUsable(first, arm.First, values), hasSecond = IsUsable(second, arm.Second, values);
            arm.Use(hasFirst, hasSecond);
            expansion.Edges[k] = !hasFirst ? arm.First : !hasSecond ? arm.Second : 0;
            expansion.HasGaps |= !HasSlope(k) && !_parameters[k].IsDiscrete;
            expansion.Gradient[k] = Along(k, products, 0);
            for (int j = 0; j <= k; j++)
            {
                double product = sides == 1
                    ? arm.Slope(Along(j, products, first), 0)
                    : arm.Slope(Along(j, products, first), Along(j, products, second));
                curvature[k * count + j] = curvature[j * count + k] = product;
            }

            expansion.Sensitivities[k] = Math.Sqrt(Math.Max(0, curvature[k * count + k]));
            if (sides == 2)
            {
                Tuner.Bends[k] = arm.Bend(products[first, first], products[first, second], products[second, second]);
            }
        }

        expansion.Magnitude = MagnitudeAt(expansion);

        // A slope whose square would overflow is as good as none.
        bool IsUsable(int point, double offset, ReadOnlySpan<double> values) =>
            double.IsFinite(values[point]) && products[point, point] / offset / offset < 1e300;
    }

    // The largest of the data, the residuals and each parameter's part in them. Where all of these vanish, the model
    // may still hold constants, for which the effect of its weakest parameter stands in.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MagnitudeAt(Expansion expansion)
    {
        double magnitude = Math.Max(_pass.Data.Magnitude, Math.Sqrt(expansion.Score.Value));
        double weakest = double.PositiveInfinity;
        for (int k = 0; k < _arms.Length; k++)
        {
            ref readonly Parameter parameter = ref _parameters[k];
            if (!parameter.IsDiscrete && expansion.Sensitivities[k] is > 0 and var sensitivity)
            {
                double size = Math.Min(parameter.SizeAt(expansion.Point[parameter.Index]), parameter.Range);
                magnitude = Math.Max(magnitude, size * sensitivity);
                weakest = Math.Min(weakest, Math.Min(parameter.Range, 1) * sensitivity);
            }
        }

        return _pass.Data.Magnitude == 0 && double.IsFinite(weakest) ? Math.Max(magnitude, 1e-6 * weakest) : magnitude;
    }

    // The product of a parameter's column of J with one of the stencil's columns.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Along(int k, Products products, int column) =>
        _arms[k].Slope(products[1 + k * _sides, column], _sides == 1 ? 0 : products[2 + 2 * k, column]);

    private void ReadConstraints(Expansion expansion)
    {
        Batch.ConstraintsOf(0).CopyTo(expansion.Constraints);
        ReadOnlySpan<double> center = expansion.Constraints;
        for (int k = 0; k < _arms.Length; k++)
        {
            ReadOnlySpan<double> first = Batch.ConstraintsOf(1 + k * _sides);
            ReadOnlySpan<double> second = Batch.ConstraintsOf((k + 1) * _sides);
            for (int j = 0; j < center.Length; j++)
            {
                (Arm arm, double toFirst, double toSecond) = (_arms[k], first[j] - center[j], second[j] - center[j]);
                arm.Use(double.IsFinite(toFirst / arm.First), double.IsFinite(toSecond / arm.Second));
                expansion.Normals[j * _arms.Length + k] = arm.Slope(toFirst, toSecond);
            }
        }
    }
}
