using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static SwarmGen.CompilerServices.Constants;

namespace SwarmGen.CompilerServices;

/// <summary>Splits the magnitude of an angle into whole quarter turns and a rest in [-π/4, π/4].</summary>
internal static class Angle<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The largest angle that <see cref="ReduceNear"/> takes.</summary>
    public const double NearLimit = 1 << 17;

    // π/2 in parts of at most 36 bits, whose products with a count below 2^17 are exact (Cody and Waite). The first
    // two add up to the nearest double. All four leave a relative error below 2^-61 in the rest of any near angle.
    private const double Part1 = 1.5707963407039642;
    private const double Part2 = HalfPiHigh - Part1;
    private const double Part3 = 6.123233995707727e-17;
    private const double Part4 = 2.903855973969945e-28;

    // 2/π to 162 bits.
    private const double TurnsPerRadian1 = 0.6366197723675814;
    private const double TurnsPerRadian2 = -3.935735335036497e-17;
    private const double TurnsPerRadian3 = -2.1442872565786008e-33;

    /// <summary>Reduces an angle of either sign, up to <see cref="NearLimit"/>, and squares the rest.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes ReduceNear(TLanes angle, out TLanes turns, out TLanes square)
    {
        turns = TLanes.Round(angle * TurnsPerRadian1);
        TLanes rest = Exact<TLanes>.MultiplyAdd(turns, -Part1, -Part2, angle);
        rest = Exact<TLanes>.MultiplyAdd(turns, -Part3, rest);

        // The last part is too small to matter to the square, so the series need not wait for it.
        square = rest * rest;
        return Exact<TLanes>.MultiplyAdd(turns, -Part4, rest);
    }

    /// <summary>As <see cref="ReduceNear"/>, keeping the rounding error.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> ReduceNearWide(TLanes angle, out TLanes turns, out TLanes square)
    {
        turns = TLanes.Round(angle * TurnsPerRadian1);
        TLanes head = Exact<TLanes>.MultiplyAdd(turns, -Part1, -Part2, angle);

        // Where a first term is the smaller, the sum is exact anyway.
        Wide<TLanes> most = Exact<TLanes>.OrderedSum(head, turns * -Part3);
        Wide<TLanes> rest = Exact<TLanes>.OrderedSum(most.High, turns * -Part4);
        square = most.High * most.High;
        return new(rest.High, most.Low + rest.Low);
    }

    /// <summary>Reduces any angle.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Reduce(TLanes angle, out TLanes turns, out TLanes square)
    {
        TLanes far = angle > NearLimit;
        TLanes rest = ReduceFar(angle, out TLanes farTurns).Round();
        TLanes nearRest = ReduceNear(angle, out TLanes nearTurns, out TLanes nearSquare);
        turns = TLanes.Select(far, farTurns, nearTurns);
        square = TLanes.Select(far, rest * rest, nearSquare);
        return TLanes.Select(far, rest, nearRest);
    }

    /// <summary>Reduces the lanes above <see cref="NearLimit"/>. The turns are right modulo 4.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide<TLanes> ReduceFar(TLanes angle, out TLanes turns)
    {
        Wide<TLanes> first = Exact<TLanes>.Product(angle, TurnsPerRadian1);
        Wide<TLanes> second = Exact<TLanes>.Product(angle, TurnsPerRadian2);
        Wide<TLanes> middle = Exact<TLanes>.Sum(first.Low, second.High);

        TLanes withinCircle = Exact<TLanes>.MultiplyAdd(TLanes.Round(first.High * 0.25), -4, first.High);
        turns = TLanes.Round(withinCircle + middle.High);
        Wide<TLanes> fraction = new Wide<TLanes>(middle.High, middle.Low + (second.Low + angle * TurnsPerRadian3));
        fraction += withinCircle - turns;

        // The fraction is off by about angle * 2^-158. That is too much for a vast angle or next to a multiple of π/2.
        TLanes doubtful = (angle > 1e24) | (TLanes.Abs(fraction.High) < angle * 3e-30);
        doubtful &= (angle > NearLimit) & (angle < double.PositiveInfinity);
        if (TLanes.Any(doubtful))
        {
            (turns, fraction) = Redo(TLanes.SignBits(doubtful), angle, turns, fraction.High, fraction.Low);
        }

        return fraction * new Wide<TLanes>(HalfPiHigh, HalfPiLow);
    }

    [MethodImpl(NoInlining)]
    private static (TLanes Turns, Wide<TLanes> Fraction) Redo(
        uint lanes, TLanes angle, TLanes turns, TLanes high, TLanes low)
    {
        for (; lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes);
            (Lane.Of(ref turns, lane), Lane.Of(ref high, lane), Lane.Of(ref low, lane)) =
                PayneHanek.QuarterTurns(Lane.Of(ref angle, lane));
        }

        return (turns, new(high, low));
    }
}
