using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>How far a constraint's value is from holding; infinity for NaN. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Violation
{
    /// <summary>The violation of <c>value &lt;= 0</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes OfInequality<TLanes>(TLanes value)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.Select(TLanes.Equal(value, value), value & (value > 0), double.PositiveInfinity);

    /// <summary>The violation of <c>|value| &lt;= tolerance</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes OfEquality<TLanes>(TLanes value, double tolerance)
        where TLanes : unmanaged, ILanes<TLanes> => OfInequality(TLanes.Abs(value) - tolerance);

    /// <summary>The violation of <c>value &lt;= 0</c>.</summary>
    public static double OfInequality(double value) => OfInequality<Lanes64>(value).Value;

    /// <summary>The violation of <c>|value| &lt;= tolerance</c>.</summary>
    public static double OfEquality(double value, double tolerance) => OfEquality<Lanes64>(value, tolerance).Value;
}
