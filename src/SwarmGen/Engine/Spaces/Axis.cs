using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;

namespace SwarmGen.Engine.Spaces;

/// <summary>Translates between a variable's values and the coordinate along which particles move.</summary>
/// <remarks>
/// The coordinate is the value itself, its logarithm, or for a discrete variable the number of the value. Each
/// discrete value owns the coordinates that round to its number, so the two at the ends get a full share.
/// </remarks>
internal readonly struct Axis
{
    // Whole numbers and their halves are exact below this.
    private const double ExactLimit = 1L << 52;

    // Value number k of a grid is (_origin + k * _step) / _divisor.
    private readonly double _origin;
    private readonly double _step = 1;
    private readonly double _divisor = 1;
    private readonly double _sign;

    public Axis(Variable variable)
    {
        Variable = variable;
        _sign = variable.Lower < 0 ? -1 : 1;
        if (variable.Kind == VariableKind.Stepped)
        {
            (_origin, _step, _divisor) = InDecimalUnits(variable.Lower, variable.Step);
        }
    }

    public Variable Variable { get; }

    public bool IsDiscrete => Variable.Kind is VariableKind.Integer or VariableKind.Stepped or VariableKind.List;

    /// <summary>Why the variable cannot have these finite, ordered bounds, or null if it can.</summary>
    public string? Objection(double lower, double upper)
    {
        if (!IsDiscrete)
        {
            bool hasSign = Variable.Kind == VariableKind.Real || (lower * _sign > 0 && upper * _sign > 0);
            return hasSign ? null : "is log-scaled, and must stay on one side of zero";
        }

        (double first, double last) = NumbersWithin(lower, upper);
        return !(first > -ExactLimit && last < ExactLimit) ? "reaches past 2^52 steps, where doubles cannot count"
            : first <= last ? null
            : Variable.Kind == VariableKind.Integer ? "holds no integer"
            : "holds none of its values";
    }

    /// <summary>The least and the greatest legal value within bounds.</summary>
    public (double Lower, double Upper) ValuesWithin(double lower, double upper)
    {
        if (!IsDiscrete)
        {
            return (lower, upper);
        }

        (double first, double last) = NumbersWithin(lower, upper);
        return (Math.Clamp(ValueOf(first), lower, upper), Math.Clamp(ValueOf(last), lower, upper));
    }

    /// <summary>The coordinates that stand for the values from one legal value to another.</summary>
    public (double Lower, double Upper) CoordinatesOf(double lower, double upper)
    {
        double margin = IsDiscrete && lower < upper ? 0.5 : 0;
        return (Encode(lower) - margin, Math.Max(Encode(lower), Encode(upper)) + margin);
    }

    /// <summary>The coordinate of the legal value nearest to one within the bounds.</summary>
    public double Encode(double value) => Variable.Kind switch
    {
        VariableKind.Real => value,
        VariableKind.LogScaled => _sign * SwarmMath.Log(_sign * value),
        VariableKind.List => NearestInList(value),
        _ => Math.Round((value * _divisor - _origin) / _step),
    };

    /// <summary>The values at some coordinates, before they are clamped to the legal bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes Decode<TLanes>(TLanes coordinate)
        where TLanes : unmanaged, ILanes<TLanes> => Variable.Kind switch
        {
            VariableKind.Real => coordinate,
            VariableKind.LogScaled => LaneMath.ExpInline(coordinate * _sign) * _sign,
            VariableKind.List => LookUp(TLanes.Round(coordinate)),
            _ => (TLanes.Round(coordinate) * _step + _origin) / _divisor,
        };

    // With both scaled to whole numbers, the only rounding is the last division, which gives the decimal's own double.
    private static (double Origin, double Step, double Divisor) InDecimalUnits(double origin, double step)
    {
        for (double unit = 1; unit <= 1e22 && Math.Max(Math.Abs(origin), step) * unit < 1e15; unit *= 10)
        {
            if (Math.Round(origin * unit) / unit == origin && Math.Round(step * unit) / unit == step)
            {
                return (Math.Round(origin * unit), Math.Round(step * unit), unit);
            }
        }

        return (origin, step, 1);
    }

    private double ValueOf(double number) => Decode<Lanes64>(number).Value;

    private (double First, double Last) NumbersWithin(double lower, double upper)
    {
        // A bound such as 0.7 + 0.1 that misses a step by rounding alone still includes it.
        double slack = Variable.Kind == VariableKind.Stepped
            ? Math.Min(Variable.Step / 4, Math.Max(Math.Abs(lower), Math.Abs(upper)) * 1e-15)
            : 0;
        (double first, double last) = (Encode(lower), Encode(upper));
        return (ValueOf(first) < lower - slack ? first + 1 : first, ValueOf(last) > upper + slack ? last - 1 : last);
    }

    private int NearestInList(double value)
    {
        double[] values = Variable.Values;
        int found = values.AsSpan().BinarySearch(value);
        int above = Math.Min(found < 0 ? ~found : found, values.Length - 1);
        return above > 0 && value - values[above - 1] < values[above] - value ? above - 1 : above;
    }

    private TLanes LookUp<TLanes>(TLanes numbers)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        double[] values = Variable.Values;
        foreach (ref double lane in MemoryMarshal.Cast<TLanes, double>(new Span<TLanes>(ref numbers)))
        {
            lane = values[Math.Clamp((int)lane, 0, values.Length - 1)];
        }

        return numbers;
    }
}
