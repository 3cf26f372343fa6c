using System.Runtime.CompilerServices;
using SwarmGen.Memory;
using SwarmGen.Numerics.Linear;

namespace SwarmGen.Fitting.Descent;

/// <summary>
/// The step that minimises an expansion plus damping, within the bounds and the linearised constraints.
/// </summary>
/// <remarks>
/// In the coordinates Lᵀd of the damped system, that is the allowed point nearest to the free step. Wall number 2k is
/// parameter k's lower bound and 2k + 1 its upper; the constraints' walls follow in the same way.
/// </remarks>
internal sealed class DampedStep(Arena arena, Parameters parameters, Penalty penalty)
{
    // Discrete parameters are rounded in turns, and after each the rest make up for it.
    private const int MostTurns = 8;

    private readonly int _size = parameters.Count;
    private readonly DampedSystem _system = new(parameters.Count);
    private readonly Projection _projection = new(arena, parameters.Count);
    private readonly double[] _step = new double[parameters.Count];
    private readonly double[] _whitened = new double[parameters.Count];
    private readonly double[] _normal = new double[parameters.Count];
    private readonly double[] _limits = new double[2 * (parameters.Count + penalty.Count)];
    private readonly double[] _leashes = new double[2 * parameters.Count];
    private readonly bool[] _isHeld = new bool[parameters.Count];

    /// <summary>The damping: the cost of a step of one along each parameter. The caller sets it.</summary>
    public double[] Costs { get; } = new double[parameters.Count];

    /// <summary>Finds the step, and returns whether there is one.</summary>
    /// <param name="from">Where it begins.</param>
    /// <param name="share">The share of each constraint's excess that it must remove.</param>
    /// <param name="movesDiscrete">Whether discrete parameters may change.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFind(Expansion from, double share, bool movesDiscrete)
    {
        SetLimits(from, share);
        for (int k = 0; k < _size; k++)
        {
            (_isHeld[k], _step[k]) = (parameters[k].IsDiscrete && !movesDiscrete, 0);
        }

        bool isFound = TrySolve(from);
        for (int turn = 0; isFound && movesDiscrete && turn < MostTurns; turn++)
        {
            isFound = !RoundDiscrete(turn) || TrySolve(from);
        }

        return isFound;
    }

    /// <summary>Raises the penalty's prices to those that the last step paid.</summary>
    public void SetPrices()
    {
        foreach (Projection.Wall wall in _projection.Walls)
        {
            if (wall.Id >= 2 * _size)
            {
                penalty.Cover(wall.Id / 2 - _size, 2 * wall.Force / wall.Length);
            }
        }
    }

    /// <summary>The fall in the merit that the expansion expects of the last step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ExpectedGain(Expansion from)
    {
        double gain = 0;
        for (int k = 0; k < _size; k++)
        {
            gain -= _step[k] * (2 * from.Gradient[k] + Rows.Dot(_step, from.Curvature.AsSpan(k * _size)));
        }

        for (int j = 0; j < penalty.Count; j++)
        {
            double now = from.Constraints[j];
            gain += penalty.Of(j, now) - penalty.Of(j, now + Rows.Dot(_step, from.NormalOf(j)));
        }

        return gain;
    }

    /// <summary>The factor by which the damping must grow to about halve the last step.</summary>
    /// <remarks>It is one of Moré's Newton steps on the reciprocal of the length.</remarks>
    public double FactorToHalve()
    {
        double length = 0;
        for (int k = 0; k < _size; k++)
        {
            _normal[k] = _isHeld[k] ? 0 : Costs[k] * _step[k];
            length += _normal[k] * _step[k];
        }

        _system.Forward(_normal);
        double factor = 1 + length / Rows.Dot(_normal, _normal);
        return factor is > 2 and <= double.MaxValue ? factor : 2;
    }

    /// <summary>The last step's longest part along a discrete parameter.</summary>
    public double DiscreteStride()
    {
        double stride = 0;
        for (int k = 0; k < _size; k++)
        {
            stride = Math.Max(stride, parameters[k].IsDiscrete ? Math.Abs(_step[k]) : 0);
        }

        return stride;
    }

    /// <summary>
    /// After a step out of the model's domain, keeps later ones shorter along each parameter that it took toward an
    /// edge. Returns whether there was one.
    /// </summary>
    public bool TryLeash(Expansion from)
    {
        bool any = false;
        for (int k = 0; k < _size; k++)
        {
            if (Math.Sign(_step[k]) * from.Edges[k] > 0 && !parameters[k].IsDiscrete)
            {
                _leashes[2 * k + (_step[k] > 0 ? 1 : 0)] = Math.Min(Math.Abs(_step[k]), Math.Abs(from.Edges[k])) / 4;
                any = true;
            }
        }

        return any;
    }

    public void Unleash() => _leashes.AsSpan().Fill(double.PositiveInfinity);

    /// <summary>Writes the point that the last step leads to. One that reaches a bound lies exactly on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(Expansion from, Span<double> point)
    {
        from.Point.CopyTo(point);
        for (int k = 0; k < _size; k++)
        {
            (int i, double lower, double upper, _, _) = parameters[k];
            point[i] = _step[k] <= lower - point[i] ? lower
                : _step[k] >= upper - point[i] ? upper
                : Math.Clamp(point[i] + _step[k], lower, upper);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetLimits(Expansion from, double share)
    {
        for (int k = 0; k < _size; k++)
        {
            (int i, double lower, double upper, _, _) = parameters[k];
            _limits[2 * k] = Math.Min(from.Point[i] - lower, _leashes[2 * k]);
            _limits[2 * k + 1] = Math.Min(upper - from.Point[i], _leashes[2 * k + 1]);
        }

        for (int j = 0; j < penalty.Count; j++)
        {
            SetLimits(from, j, share);
        }
    }

    // It aims a little inside, since a point that is outside by a rounding is infeasible.
    private void SetLimits(Expansion from, int constraint, double share)
    {
        double terms = 0, value = from.Constraints[constraint];
        for (int k = 0; k < _size; k++)
        {
            terms += Math.Abs(from.NormalOf(constraint)[k]) * parameters[k].SizeAt(from.Point[parameters[k].Index]);
        }

        (double least, double most) = penalty.BandOf(constraint);
        double excess = Math.Max(0, Math.Max(least - value, value - most));
        double margin = Math.Min(1e-13 * terms + 1e-3 * excess, (most - least) / 2);
        (double down, double up) = (value - least - margin, most - margin - value);
        int wall = 2 * (_size + constraint);
        (_limits[wall], _limits[wall + 1]) = (down < 0 ? share * down : down, up < 0 ? share * up : up);
    }

    private bool RoundDiscrete(int turn)
    {
        bool any = false;
        for (int k = turn; k < _size; k += MostTurns)
        {
            if (parameters[k].IsDiscrete)
            {
                (_step[k], _isHeld[k], any) = (Math.Round(_step[k]), true, true);
            }
        }

        return any;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TrySolve(Expansion from)
    {
        if (!_system.TryFactor(from.Curvature, Costs, _isHeld))
        {
            return false;
        }

        for (int k = 0; k < _size; k++)
        {
            _whitened[k] =
                _isHeld[k] ? _step[k] : -from.Gradient[k] - HeldPart(from.Curvature.AsSpan(k * _size, _size));
        }

        _system.Forward(_whitened);
        _projection.Begin(_size);
        for (int walls = 0; walls <= 2 * _limits.Length; walls++)
        {
            _whitened.CopyTo(_step);
            _system.Backward(_step);
            if (CrossedWall(from) is not (>= 0 and var wall))
            {
                break;
            }

            if (!TryMeet(from, wall))
            {
                return false;
            }
        }

        foreach (Projection.Wall wall in _projection.Walls)
        {
            if (wall.Id < 2 * _size)
            {
                _step[wall.Id / 2] = SignOf(wall.Id) * _limits[wall.Id];
            }
        }

        return double.IsFinite(Rows.Dot(_step, from.Gradient));
    }

    private static int SignOf(int wall) => wall % 2 == 0 ? -1 : 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double HeldPart(ReadOnlySpan<double> row)
    {
        double sum = 0;
        for (int k = 0; parameters.HasDiscrete && k < row.Length; k++)
        {
            sum += _isHeld[k] ? row[k] * _step[k] : 0;
        }

        return sum;
    }

    // The first wall that the step crosses and does not rest on, or -1.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CrossedWall(Expansion from)
    {
        for (int pair = 0; pair < _limits.Length / 2; pair++)
        {
            double change =
                pair >= _size ? Rows.Dot(_step, from.NormalOf(pair - _size)) : _isHeld[pair] ? 0 : _step[pair];
            bool isCrossed = -change > _limits[2 * pair] || change > _limits[2 * pair + 1];
            if (isCrossed && !RestsOn(pair))
            {
                return 2 * pair + (change > _limits[2 * pair + 1] ? 1 : 0);
            }
        }

        return -1;
    }

    private bool RestsOn(int pair)
    {
        foreach (Projection.Wall wall in _projection.Walls)
        {
            if (wall.Id / 2 == pair)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryMeet(Expansion from, int wall)
    {
        (int pair, int sign) = (wall / 2, SignOf(wall));
        ReadOnlySpan<double> slopes = pair < _size ? [] : from.NormalOf(pair - _size);
        for (int k = 0; k < _size; k++)
        {
            _normal[k] = _isHeld[k] ? 0 : slopes.IsEmpty ? (k == pair ? sign : 0) : sign * slopes[k];
        }

        _system.Forward(_normal);
        return _projection.Add(_whitened, wall, _normal, _limits[wall] - sign * HeldPart(slopes));
    }
}
