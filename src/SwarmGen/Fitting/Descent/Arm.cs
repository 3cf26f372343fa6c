using System.Runtime.CompilerServices;

namespace SwarmGen.Fitting.Descent;

/// <summary>
/// One parameter's neighbours in a stencil, and the weights that turn the changes there into a slope.
/// </summary>
/// <param name="first">The offset of the first.</param>
/// <param name="second">The offset of the second, which is the same if there is only one.</param>
internal struct Arm(double first, double second)
{
    private double _ofFirst;
    private double _ofSecond;

    public readonly double First => first;

    public readonly double Second => second;

    public readonly bool HasSlope => _ofFirst != 0 || _ofSecond != 0;

    /// <summary>
    /// Chooses the weights: those of the parabola through both neighbours, or of the line through one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Use(bool hasFirst, bool hasSecond) => (_ofFirst, _ofSecond) =
        hasFirst && hasSecond && first != second
            ? (second / (second - first) / first, first / (first - second) / second)
        : hasFirst ? (1 / first, 0)
        : hasSecond ? (0, 1 / second)
        : (0.0, 0.0);

    /// <summary>The slope, from the changes at the neighbours. One that is not used may be NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Slope(double toFirst, double toSecond) =>
        (_ofFirst == 0 ? 0 : _ofFirst * toFirst) + (_ofSecond == 0 ? 0 : _ofSecond * toSecond);

    /// <summary>The share by which the two neighbours' slopes differ, from the products of their columns.</summary>
    public readonly double Bend(double firstSquared, double crossed, double secondSquared)
    {
        double ratio = first / second, both = firstSquared + ratio * ratio * secondSquared;
        return !HasSlope || both == 0 ? double.PositiveInfinity
            : _ofFirst == 0 || _ofSecond == 0 ? 0
            : Math.Sqrt(Math.Max(0, 2 - 4 * ratio * crossed / both));
    }
}
