using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>C#'s unchecked <see cref="int"/> arithmetic in lanes. Not for use by programs.</summary>
/// <remarks>
/// A lane holds an int as a whole double, never -0. Since contract 2, only division and <see cref="Abs"/> use this
/// form; see <see cref="LaneInt32"/>.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LaneInt
{
    private const double HalfWord = 1 << 16;
    private const double Word = HalfWord * HalfWord;

    /// <summary>Adds, wrapping around.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Add<TLanes>(TLanes left, TLanes right)
        where TLanes : unmanaged, ILanes<TLanes> => Wrap(left + right);

    /// <summary>Subtracts, wrapping around.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Subtract<TLanes>(TLanes left, TLanes right)
        where TLanes : unmanaged, ILanes<TLanes> => Wrap(left - right);

    /// <summary>Multiplies, wrapping around.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Multiply<TLanes>(TLanes left, TLanes right)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // A whole product has up to 62 bits, so it is taken in two halves that a double holds exactly.
        TLanes high = TLanes.Floor(right * (1 / HalfWord));
        return Wrap(Wrap(left * high) * HalfWord + left * (right - high * HalfWord)) + 0.0;
    }

    /// <summary>Divides, and throws as C# does if a live lane cannot.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Divide<TLanes>(TLanes left, TLanes right, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes quotient = TLanes.Truncate(left / right) + 0.0;
        TLanes failed = TLanes.AndNot(live, (quotient <= int.MaxValue) & (quotient >= int.MinValue));
        if (TLanes.Any(failed))
        {
            ThrowForDivisor(LaneOps.Get(right, LaneOps.FirstLane(failed)));
        }

        return quotient;
    }

    /// <summary>The remainder, which throws where <see cref="Divide"/> does.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Remainder<TLanes>(TLanes left, TLanes right, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes> => left - Divide(left, right, live) * right;

    /// <summary><see cref="Math.Abs(int)"/>, which throws if a live lane is <see cref="int.MinValue"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Abs<TLanes>(TLanes value, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        if (TLanes.Any(live & TLanes.Equal(value, int.MinValue)))
        {
            _ = Math.Abs(int.MinValue);
        }

        return TLanes.Abs(value);
    }

    /// <summary>The cast <c>(int)value</c>, which saturates and gives 0 for NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes FromDouble<TLanes>(TLanes value)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes whole = TLanes.Truncate(value) & TLanes.Equal(value, value);
        TLanes low = TLanes.Select(whole > int.MaxValue, int.MaxValue, whole);
        return TLanes.Select(low < int.MinValue, int.MinValue, low) + 0.0;
    }

    [MethodImpl(AggressiveInlining)]
    private static TLanes Wrap<TLanes>(TLanes value)
        where TLanes : unmanaged, ILanes<TLanes> => value - TLanes.Floor(value * (1 / Word) + 0.5) * Word;

    private static void ThrowForDivisor(double divisor) =>
        throw (divisor == 0 ? new DivideByZeroException() : new OverflowException());
}
