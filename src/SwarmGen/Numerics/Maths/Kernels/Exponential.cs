using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>e to a power, as 2^(n/8) e^r with r within ln 2 / 16 of zero.</summary>
internal static class Exponential<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>For powers no larger than this, no term that matters is subnormal.</summary>
    public const double NearLimit = 660;

    // Past this, even half the result has overflowed, or all of it has vanished.
    private const double Saturation = 750;

    // ln 2 / 8. Each part has 39 bits, so that its product with n is exact.
    private const double StepHigh = 0.6931471805601177 / 8;
    private const double StepLow = -1.7239444525631506e-13 / 8;

    // Moves n's three low bits to the top of the fraction, and the others into the exponent.
    private const int StepShift = FractionBits - 3;

    /// <summary>For a power within <see cref="NearLimit"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Near(TLanes power)
    {
        TLanes r = Reduce(power, out TLanes n, out TLanes index);
        r = Exact<TLanes>.MultiplyAdd(n, -StepLow, r);
        TLanes scale = TLanes.AddBits(TLanes.Lookup(ExpTable.Bases, index), index << StepShift);
        return scale + scale * (r + Curve(r));
    }

    /// <summary>For a power within <see cref="NearLimit"/> whose low part is below 0.004.</summary>
    /// <remarks>Off by little more than the last rounding, so a result that a double holds comes out exact.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Near(Wide<TLanes> power)
    {
        TLanes r = Reduce(power.High, out TLanes n, out TLanes index);
        r += Exact<TLanes>.MultiplyAdd(n, -StepLow, power.Low);
        TLanes scale = TLanes.AddBits(TLanes.Lookup(ExpTable.Bases, index), index << StepShift);
        return scale + scale * (r + TLanes.Lookup(ExpTable.Errors, index) + Curve(r));
    }

    /// <summary>As <see cref="Near(TLanes)"/>, for any power, and times 2^<paramref name="doublings"/>.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Far(TLanes power, double doublings)
    {
        // A product that underflows is slow on many CPUs, so lanes that give zero anyway are kept out of it.
        TLanes vanishes = power < -Saturation;
        if (TLanes.All(vanishes))
        {
            return default;
        }

        TLanes r = Reduce(Saturate(TLanes.AndNot(power, vanishes)), out TLanes n, out TLanes index);
        r = Exact<TLanes>.MultiplyAdd(n, -StepLow, r);
        return TLanes.AndNot(Scale(r + Curve(r), n + 8 * doublings), vanishes);
    }

    /// <summary>As <see cref="Near(Wide{TLanes})"/>, for any power.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Far(TLanes high, TLanes low)
    {
        low &= TLanes.Abs(high) < Saturation;
        TLanes r = Reduce(Saturate(high), out TLanes n, out TLanes index);
        r += Exact<TLanes>.MultiplyAdd(n, -StepLow, low);
        return Scale(r + TLanes.Lookup(ExpTable.Errors, index) + Curve(r), n);
    }

    /// <summary>2 to a whole power in the normal range.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes PowerOfTwo(TLanes k) => (k + (Rounder + ExponentBias)) << FractionBits;

    // Returns the exact head of r. The index holds n in its low bits.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Reduce(TLanes power, out TLanes n, out TLanes index)
    {
        index = power * (8 * Log2EHigh) + Rounder;
        n = index - Rounder;
        return Exact<TLanes>.MultiplyAdd(n, -StepHigh, power);
    }

    // e^r - 1 - r, to 2^-57 for |r| up to 0.0472.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Curve(TLanes r)
    {
        TLanes square = r * r;
        TLanes upper = 0.04166666653069991 + r * 0.00833333338641713
            + square * (0.0013889947014577501 + r * 0.0001984043844000553);
        return square * (0.5000000000000494 + r * 0.1666666666666176 + square * upper);
    }

    [MethodImpl(AggressiveInlining)]
    private static TLanes Saturate(TLanes power) => TLanes.Lesser(Saturation, TLanes.Greater(-Saturation, power));

    // 2^(n/8) (1 + growth). The scale may be out of range, so it comes in halves, of which only the second can round.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Scale(TLanes growth, TLanes n)
    {
        TLanes half = TLanes.Floor(n * (1.0 / 16));
        TLanes index = n - 8 * half + Rounder;
        TLanes scale = TLanes.AddBits(TLanes.Lookup(ExpTable.Bases, index), index << StepShift);
        return (scale + scale * growth) * PowerOfTwo(half);
    }
}
