using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace SwarmGen.CompilerServices;

/// <summary>
/// A vector of doubles, one per particle. Every kernel is written once, generic over this. Not for use by programs.
/// </summary>
/// <remarks>
/// Each operation gives a lane the same bits at every width, NaN payloads aside. A mask is a value whose lanes have
/// all bits set or none.
/// </remarks>
/// <typeparam name="TSelf">The implementing type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Naming", "CA1716", Justification = "Only generated C# calls these members.")]
public interface ILanes<TSelf>
    where TSelf : unmanaged, ILanes<TSelf>
{
    /// <summary>The number of lanes.</summary>
    static abstract int Count { get; }

    /// <summary>Puts one value in every lane.</summary>
    static abstract implicit operator TSelf(double value);

    /// <summary>Adds lane by lane.</summary>
    static abstract TSelf operator +(TSelf left, TSelf right);

    /// <summary>Subtracts lane by lane.</summary>
    static abstract TSelf operator -(TSelf left, TSelf right);

    /// <summary>Multiplies lane by lane.</summary>
    static abstract TSelf operator *(TSelf left, TSelf right);

    /// <summary>Divides lane by lane.</summary>
    static abstract TSelf operator /(TSelf left, TSelf right);

    /// <summary>Flips each sign.</summary>
    static abstract TSelf operator -(TSelf value);

    /// <summary>Bitwise and.</summary>
    static abstract TSelf operator &(TSelf left, TSelf right);

    /// <summary>Bitwise or.</summary>
    static abstract TSelf operator |(TSelf left, TSelf right);

    /// <summary>Bitwise exclusive or.</summary>
    static abstract TSelf operator ^(TSelf left, TSelf right);

    /// <summary>Bitwise complement.</summary>
    static abstract TSelf operator ~(TSelf value);

    /// <summary>Shifts each lane's 64 bits left.</summary>
    static abstract TSelf operator <<(TSelf value, int count);

    /// <summary>Shifts each lane's 64 bits right, filling with zeros.</summary>
    static abstract TSelf operator >>>(TSelf value, int count);

    /// <summary>The mask of lanes that are less; false for NaN.</summary>
    static abstract TSelf operator <(TSelf left, TSelf right);

    /// <summary>The mask of lanes that are greater; false for NaN.</summary>
    static abstract TSelf operator >(TSelf left, TSelf right);

    /// <summary>The mask of lanes that are less or equal; false for NaN.</summary>
    static abstract TSelf operator <=(TSelf left, TSelf right);

    /// <summary>The mask of lanes that are greater or equal; false for NaN.</summary>
    static abstract TSelf operator >=(TSelf left, TSelf right);

    /// <summary>The mask of lanes that are equal; false for NaN.</summary>
    static abstract TSelf Equal(TSelf left, TSelf right);

    /// <summary>Puts one bit pattern in every lane.</summary>
    static abstract TSelf FromBits(ulong bits);

    /// <summary>The bits of <paramref name="left"/> that are clear in <paramref name="right"/>.</summary>
    static abstract TSelf AndNot(TSelf left, TSelf right);

    /// <summary>Chooses lane by lane under a mask.</summary>
    static abstract TSelf Select(TSelf mask, TSelf whenSet, TSelf whenClear);

    /// <summary>Each lane's sign bit, lane 0 lowest: for a mask, the lanes that are set.</summary>
    static abstract uint SignBits(TSelf value);

    /// <summary>Whether a mask has a lane set.</summary>
    static abstract bool Any(TSelf mask);

    /// <summary>Whether any lane is greater. At some widths, cheaper than asking that of a mask.</summary>
    static abstract bool AnyGreater(TSelf left, TSelf right);

    /// <summary>Whether a mask has every lane set.</summary>
    static abstract bool All(TSelf mask);

    /// <summary>Whether every lane lies within its bounds, which NaN does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual bool AllWithin(TSelf value, TSelf lower, TSelf upper) =>
        TSelf.All((value >= lower) & (value <= upper));

    /// <summary>Puts the low 32 bits of each lane in place of those of a number, which must be zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual TSelf InsertLowHalf(TSelf number, TSelf bits) => number | (bits & TSelf.FromBits(uint.MaxValue));

    /// <summary>Adds the lanes' bits as 64-bit integers, wrapping around.</summary>
    static abstract TSelf AddBits(TSelf left, TSelf right);

    /// <summary>Subtracts the lanes' bits as 64-bit integers, wrapping around.</summary>
    static abstract TSelf SubtractBits(TSelf left, TSelf right);

    /// <summary>Rotates each lane's 64 bits left.</summary>
    static abstract TSelf RotateLeft(TSelf value, [ConstantExpected(Min = 1, Max = 63)] byte count);

    /// <summary>Clears each sign.</summary>
    static abstract TSelf Abs(TSelf value);

    /// <summary>The correctly rounded square root.</summary>
    static abstract TSelf Sqrt(TSelf value);

    /// <summary>Rounds down to a whole number.</summary>
    static abstract TSelf Floor(TSelf value);

    /// <summary>Rounds up to a whole number.</summary>
    static abstract TSelf Ceiling(TSelf value);

    /// <summary>Rounds to the nearest whole number, halves to even.</summary>
    static abstract TSelf Round(TSelf value);

    /// <summary>Rounds toward zero.</summary>
    static abstract TSelf Truncate(TSelf value);

    /// <summary>The lesser, as <see cref="Math.Min(double, double)"/> gives it.</summary>
    static abstract TSelf Min(TSelf left, TSelf right);

    /// <summary>The greater, as <see cref="Math.Max(double, double)"/> gives it.</summary>
    static abstract TSelf Max(TSelf left, TSelf right);

    /// <summary><c>left &lt; right ? left : right</c>. Cheaper than <see cref="Min"/>.</summary>
    static abstract TSelf Lesser(TSelf left, TSelf right);

    /// <summary><c>left &gt; right ? left : right</c>. Cheaper than <see cref="Max"/>.</summary>
    static abstract TSelf Greater(TSelf left, TSelf right);

    /// <summary>Multiplies and adds with one rounding. Very slow on a CPU without the instruction.</summary>
    static abstract TSelf FusedMultiplyAdd(TSelf left, TSelf right, TSelf addend);

    /// <summary>As <see cref="FusedMultiplyAdd"/>, subtracting.</summary>
    static abstract TSelf FusedMultiplySubtract(TSelf left, TSelf right, TSelf subtrahend);

    /// <summary>One of two values, by the second lowest bit of each lane, which is the bit that x64 reads.</summary>
    static abstract TSelf Choose(TSelf selector, double whenClear, double whenSet);

    /// <summary>The entry that each lane's low bits index, in a table whose length is a power of two.</summary>
    /// <remarks>A constant table of eight entries is read from registers.</remarks>
    static abstract TSelf Lookup(ReadOnlySpan<double> table, TSelf index);

    /// <summary>As <see cref="Lookup"/>, for the two entries from the even index at or below each lane's.</summary>
    static abstract (TSelf First, TSelf Second) LookupPair(ReadOnlySpan<double> table, TSelf index);

    /// <summary>Rounds each lane to a float, and puts that in both its halves.</summary>
    static abstract TSelf ToSingles(TSelf value);

    /// <summary>Widens what <see cref="ToSingles"/> gives.</summary>
    static abstract TSelf FromSingles(TSelf value);

    /// <summary>Adds the lanes' halves as floats.</summary>
    static abstract TSelf AddSingles(TSelf left, TSelf right);

    /// <summary>Subtracts the lanes' halves as floats.</summary>
    static abstract TSelf SubtractSingles(TSelf left, TSelf right);

    /// <summary>Multiplies the lanes' halves as floats.</summary>
    static abstract TSelf MultiplySingles(TSelf left, TSelf right);

    /// <summary>Divides the lanes' halves as floats.</summary>
    static abstract TSelf DivideSingles(TSelf left, TSelf right);

    /// <summary>The square roots of the lanes' halves as floats.</summary>
    static abstract TSelf SqrtSingles(TSelf value);

    /// <summary>The mask of lanes whose bits are less, as signed 64-bit integers.</summary>
    static abstract TSelf LessBits(TSelf left, TSelf right);

    /// <summary>The mask of lanes whose bits are equal.</summary>
    static abstract TSelf EqualBits(TSelf left, TSelf right);

    /// <summary>Multiplies ints, held as <see cref="LaneInt32"/> holds them, wrapping around.</summary>
    static abstract TSelf MultiplyInts(TSelf left, TSelf right);

    /// <summary>The lesser of two ints.</summary>
    static abstract TSelf MinInts(TSelf left, TSelf right);

    /// <summary>The greater of two ints.</summary>
    static abstract TSelf MaxInts(TSelf left, TSelf right);

    /// <summary>Shifts ints right, keeping their signs.</summary>
    static abstract TSelf ShiftRightInts(TSelf value, int count);

    /// <summary>The double, float or int that each lane's int indexes.</summary>
    internal static abstract TSelf Gather<TData>(ReadOnlySpan<TData> data, TSelf index);
}
