using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Four lanes in 256 bits. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Lanes256 : ILanes<Lanes256>
{
    private readonly Vector256<double> _value;

    [MethodImpl(AggressiveInlining)]
    private Lanes256(Vector256<double> value) => _value = value;

    /// <inheritdoc/>
    public static int Count => Vector256<double>.Count;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes256(double value) => new(Vector256.Create(value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator +(Lanes256 left, Lanes256 right) => new(left._value + right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator -(Lanes256 left, Lanes256 right) => new(left._value - right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator *(Lanes256 left, Lanes256 right) => new(left._value * right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator /(Lanes256 left, Lanes256 right) => new(left._value / right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator -(Lanes256 value) => new(-value._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator &(Lanes256 left, Lanes256 right) => new(left._value & right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator |(Lanes256 left, Lanes256 right) => new(left._value | right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator ^(Lanes256 left, Lanes256 right) => new(left._value ^ right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator ~(Lanes256 value) => new(~value._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator <<(Lanes256 value, int count) => new((value._value.AsUInt64() << count).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator >>>(Lanes256 value, int count) =>
        new((value._value.AsUInt64() >>> count).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator <(Lanes256 left, Lanes256 right) =>
        new(Vector256.LessThan(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator >(Lanes256 left, Lanes256 right) =>
        new(Vector256.GreaterThan(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator <=(Lanes256 left, Lanes256 right) =>
        new(Vector256.LessThanOrEqual(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator >=(Lanes256 left, Lanes256 right) =>
        new(Vector256.GreaterThanOrEqual(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Equal(Lanes256 left, Lanes256 right) => new(Vector256.Equals(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 FromBits(ulong bits) => new(Vector256.Create(bits).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 AndNot(Lanes256 left, Lanes256 right) => new(Vector256.AndNot(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 whenSet, Lanes256 whenClear) =>
        Avx.IsSupported && !Avx512F.VL.IsSupported
            ? new(Avx.BlendVariable(whenClear._value, whenSet._value, mask._value))
            : new(Vector256.ConditionalSelect(mask._value, whenSet._value, whenClear._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static uint SignBits(Lanes256 value) => value._value.ExtractMostSignificantBits();

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool Any(Lanes256 mask) => mask._value.ExtractMostSignificantBits() != 0;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool AnyGreater(Lanes256 left, Lanes256 right) => Any(left > right);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool All(Lanes256 mask) => mask._value.ExtractMostSignificantBits() == 0b1111;

    /// <inheritdoc/>
    /// <remarks>The masks are joined in an integer register, which leaves the vector units to the move.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static bool AllWithin(Lanes256 value, Lanes256 lower, Lanes256 upper) =>
        (SignBits(lower <= value) & SignBits(upper >= value)) == 0b1111;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 InsertLowHalf(Lanes256 number, Lanes256 bits) => Avx2.IsSupported
        ? new(Avx2.Blend(bits._value.AsUInt32(), number._value.AsUInt32(), 0b10101010).AsDouble())
        : number | (bits & FromBits(uint.MaxValue));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 AddBits(Lanes256 left, Lanes256 right) =>
        new((left._value.AsUInt64() + right._value.AsUInt64()).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 SubtractBits(Lanes256 left, Lanes256 right) =>
        new((left._value.AsUInt64() - right._value.AsUInt64()).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 RotateLeft(Lanes256 value, [ConstantExpected(Min = 1, Max = 63)] byte count) =>
        Avx512F.VL.IsSupported ? new(Avx512F.VL.RotateLeft(value._value.AsUInt64(), count).AsDouble())
        : Avx2.IsSupported && count % 8 == 0 ? RotateBytes(value, count)
        : (value << count) | (value >>> (64 - count));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Abs(Lanes256 value) => new(Vector256.Abs(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Sqrt(Lanes256 value) => new(Vector256.Sqrt(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Floor(Lanes256 value) => new(Vector256.Floor(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Ceiling(Lanes256 value) => new(Vector256.Ceiling(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Round(Lanes256 value) => new(Vector256.Round(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Truncate(Lanes256 value) => new(Vector256.Truncate(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Min(Lanes256 left, Lanes256 right) => new(Vector256.Min(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Max(Lanes256 left, Lanes256 right) => new(Vector256.Max(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Lesser(Lanes256 left, Lanes256 right) =>
        Avx.IsSupported ? new(Avx.Min(left._value, right._value)) : Select(left < right, left, right);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Greater(Lanes256 left, Lanes256 right) =>
        Avx.IsSupported ? new(Avx.Max(left._value, right._value)) : Select(left > right, left, right);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 FusedMultiplyAdd(Lanes256 left, Lanes256 right, Lanes256 addend) =>
        new(Vector256.FusedMultiplyAdd(left._value, right._value, addend._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 FusedMultiplySubtract(Lanes256 left, Lanes256 right, Lanes256 subtrahend) =>
        Fma.IsSupported
            ? new(Fma.MultiplySubtract(left._value, right._value, subtrahend._value))
            : FusedMultiplyAdd(left, right, -subtrahend);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Choose(Lanes256 selector, double whenClear, double whenSet) =>
        Avx.IsSupported
            ? new(Avx.PermuteVar(Vector256.Create(whenClear, whenSet, whenClear, whenSet), selector._value.AsInt64()))
            : new(Vector256.ConditionalSelect(
                ((selector._value.AsInt64() << 62) >> 63).AsDouble(),
                Vector256.Create(whenSet),
                Vector256.Create(whenClear)));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Lookup(ReadOnlySpan<double> table, Lanes256 index)
    {
        if (Avx2.IsSupported && table.Length == 8)
        {
            // AVX2 permutes only 32-bit words, so the halves go separately. The JIT folds the two constant vectors.
            ReadOnlySpan<int> w = MemoryMarshal.Cast<double, int>(table);
            Vector256<int> twice = Avx2.Shuffle(index._value.AsInt32(), 0b10_10_00_00);
            return new(Avx2.Blend(
                Avx2.PermuteVar8x32(Vector256.Create(w[0], w[2], w[4], w[6], w[8], w[10], w[12], w[14]), twice),
                Avx2.PermuteVar8x32(Vector256.Create(w[1], w[3], w[5], w[7], w[9], w[11], w[13], w[15]), twice),
                0b1010_1010).AsDouble());
        }

        Vector256<int> at = index._value.AsInt32();
        int last = table.Length - 1;
        return new(Vector256.Create(
            table[at[0] & last], table[at[2] & last], table[at[4] & last], table[at[6] & last]));
    }

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static (Lanes256 First, Lanes256 Second) LookupPair(ReadOnlySpan<double> table, Lanes256 index)
    {
        Vector256<int> at = index._value.AsInt32();
        Vector256<double> even = Pairs.Load(table, at[0], at[4]);
        Vector256<double> odd = Pairs.Load(table, at[2], at[6]);
        return Avx.IsSupported
            ? (new(Avx.UnpackLow(even, odd)), new(Avx.UnpackHigh(even, odd)))
            : (Lookup(table, AndNot(index, FromBits(1))), Lookup(table, index | FromBits(1)));
    }

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.ToSingles(Lanes256 value) =>
        new(Vector256.Shuffle(
            Vector256.Narrow(value._value, value._value),
            Vector256.Create(0, 0, 1, 1, 2, 2, 3, 3)).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.FromSingles(Lanes256 value) =>
        new(Vector256.WidenLower(Vector256.Shuffle(
            value._value.AsSingle(), Vector256.Create(0, 2, 4, 6, 0, 2, 4, 6))));

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.AddSingles(Lanes256 left, Lanes256 right) =>
        new((left._value.AsSingle() + right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.SubtractSingles(Lanes256 left, Lanes256 right) =>
        new((left._value.AsSingle() - right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.MultiplySingles(Lanes256 left, Lanes256 right) =>
        new((left._value.AsSingle() * right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.DivideSingles(Lanes256 left, Lanes256 right) =>
        new((left._value.AsSingle() / right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.SqrtSingles(Lanes256 value) =>
        new(Vector256.Sqrt(value._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.LessBits(Lanes256 left, Lanes256 right) =>
        new(Vector256.LessThan(left._value.AsInt64(), right._value.AsInt64()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.EqualBits(Lanes256 left, Lanes256 right) =>
        new(Vector256.Equals(left._value.AsInt64(), right._value.AsInt64()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.MultiplyInts(Lanes256 left, Lanes256 right) =>
        new(Vector256.Multiply(left._value.AsInt32(), right._value.AsInt32()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.MinInts(Lanes256 left, Lanes256 right) =>
        new(Vector256.Min(left._value.AsInt32(), right._value.AsInt32()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.MaxInts(Lanes256 left, Lanes256 right) =>
        new(Vector256.Max(left._value.AsInt32(), right._value.AsInt32()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.ShiftRightInts(Lanes256 value, int count) =>
        new((value._value.AsInt32() >> count).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes256 ILanes<Lanes256>.Gather<TData>(ReadOnlySpan<TData> data, Lanes256 index)
    {
        Vector256<int> at = index._value.AsInt32();
        return new(Vector256.Create(
            LaneIndex.InLane(data[at[1]]), LaneIndex.InLane(data[at[3]]),
            LaneIndex.InLane(data[at[5]]), LaneIndex.InLane(data[at[7]])));
    }

    // The shuffle's order is the bytes' own numbers, rotated.
    [MethodImpl(AggressiveInlining)]
    private static Lanes256 RotateBytes(Lanes256 value, int count)
    {
        ulong even = ulong.RotateLeft(0x0706050403020100, count), odd = ulong.RotateLeft(0x0F0E0D0C0B0A0908, count);
        return new(Avx2.Shuffle(value._value.AsByte(), Vector256.Create(even, odd, even, odd).AsByte()).AsDouble());
    }
}
