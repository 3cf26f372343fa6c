using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Eight lanes in 512 bits. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Lanes512 : ILanes<Lanes512>
{
    private readonly Vector512<double> _value;

    [MethodImpl(AggressiveInlining)]
    private Lanes512(Vector512<double> value) => _value = value;

    /// <inheritdoc/>
    public static int Count => Vector512<double>.Count;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes512(double value) => new(Vector512.Create(value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) => new(left._value + right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 left, Lanes512 right) => new(left._value - right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(Lanes512 left, Lanes512 right) => new(left._value * right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator /(Lanes512 left, Lanes512 right) => new(left._value / right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 value) => new(-value._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator &(Lanes512 left, Lanes512 right) => new(left._value & right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator |(Lanes512 left, Lanes512 right) => new(left._value | right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator ^(Lanes512 left, Lanes512 right) => new(left._value ^ right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator ~(Lanes512 value) => new(~value._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator <<(Lanes512 value, int count) => new((value._value.AsUInt64() << count).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator >>>(Lanes512 value, int count) =>
        new((value._value.AsUInt64() >>> count).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator <(Lanes512 left, Lanes512 right) =>
        new(Vector512.LessThan(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator >(Lanes512 left, Lanes512 right) =>
        new(Vector512.GreaterThan(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator <=(Lanes512 left, Lanes512 right) =>
        new(Vector512.LessThanOrEqual(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator >=(Lanes512 left, Lanes512 right) =>
        new(Vector512.GreaterThanOrEqual(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Equal(Lanes512 left, Lanes512 right) => new(Vector512.Equals(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 FromBits(ulong bits) => new(Vector512.Create(bits).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AndNot(Lanes512 left, Lanes512 right) => new(Vector512.AndNot(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 whenSet, Lanes512 whenClear) =>
        new(Vector512.ConditionalSelect(mask._value, whenSet._value, whenClear._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static uint SignBits(Lanes512 value) => (uint)value._value.ExtractMostSignificantBits();

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool Any(Lanes512 mask) => mask._value.ExtractMostSignificantBits() != 0;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool AnyGreater(Lanes512 left, Lanes512 right) => Vector512.GreaterThanAny(left._value, right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool All(Lanes512 mask) => mask._value.ExtractMostSignificantBits() == 0b11111111;

    /// <inheritdoc/>
    /// <remarks>Within one expression, the comparisons stay in mask registers.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static bool AllWithin(Lanes512 value, Lanes512 lower, Lanes512 upper) =>
        (Vector512.GreaterThanOrEqual(value._value, lower._value)
            & Vector512.LessThanOrEqual(value._value, upper._value)).ExtractMostSignificantBits() == 0b11111111;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 InsertLowHalf(Lanes512 number, Lanes512 bits) =>
        new(Vector512.ConditionalSelect(FromBits(uint.MaxValue)._value, bits._value, number._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AddBits(Lanes512 left, Lanes512 right) =>
        new((left._value.AsUInt64() + right._value.AsUInt64()).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 SubtractBits(Lanes512 left, Lanes512 right) =>
        new((left._value.AsUInt64() - right._value.AsUInt64()).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 RotateLeft(Lanes512 value, [ConstantExpected(Min = 1, Max = 63)] byte count) =>
        Avx512F.IsSupported
            ? new(Avx512F.RotateLeft(value._value.AsUInt64(), count).AsDouble())
            : (value << count) | (value >>> (64 - count));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Abs(Lanes512 value) => new(Vector512.Abs(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Sqrt(Lanes512 value) => new(Vector512.Sqrt(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Floor(Lanes512 value) => new(Vector512.Floor(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Ceiling(Lanes512 value) => new(Vector512.Ceiling(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Round(Lanes512 value) => new(Vector512.Round(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Truncate(Lanes512 value) => new(Vector512.Truncate(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Min(Lanes512 left, Lanes512 right) => new(Vector512.Min(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Max(Lanes512 left, Lanes512 right) => new(Vector512.Max(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Lesser(Lanes512 left, Lanes512 right) =>
        Avx512F.IsSupported ? new(Avx512F.Min(left._value, right._value)) : Select(left < right, left, right);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Greater(Lanes512 left, Lanes512 right) =>
        Avx512F.IsSupported ? new(Avx512F.Max(left._value, right._value)) : Select(left > right, left, right);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 FusedMultiplyAdd(Lanes512 left, Lanes512 right, Lanes512 addend) =>
        new(Vector512.FusedMultiplyAdd(left._value, right._value, addend._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 FusedMultiplySubtract(Lanes512 left, Lanes512 right, Lanes512 subtrahend) =>
        Avx512F.IsSupported
            ? new(Avx512F.FusedMultiplySubtract(left._value, right._value, subtrahend._value))
            : FusedMultiplyAdd(left, right, -subtrahend);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Choose(Lanes512 selector, double whenClear, double whenSet) =>
        Avx512F.IsSupported
            ? new(Avx512F.PermuteVar2x64(
                Vector512.Create(whenClear, whenSet, whenClear, whenSet, whenClear, whenSet, whenClear, whenSet),
                selector._value.AsInt64()))
            : new(Vector512.ConditionalSelect(
                ((selector._value.AsInt64() << 62) >> 63).AsDouble(),
                Vector512.Create(whenSet),
                Vector512.Create(whenClear)));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Lookup(ReadOnlySpan<double> table, Lanes512 index)
    {
        if (Avx512F.IsSupported && table.Length == 8)
        {
            return new(Avx512F.PermuteVar8x64(Vector512.Create(table), index._value.AsInt64()));
        }

        Vector512<int> at = index._value.AsInt32();
        int last = table.Length - 1;
        return new(Vector512.Create(
            table[at[0] & last], table[at[2] & last], table[at[4] & last], table[at[6] & last],
            table[at[8] & last], table[at[10] & last], table[at[12] & last], table[at[14] & last]));
    }

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static (Lanes512 First, Lanes512 Second) LookupPair(ReadOnlySpan<double> table, Lanes512 index)
    {
        Vector512<int> at = index._value.AsInt32();
        var even = Vector512.Create(Pairs.Load(table, at[0], at[4]), Pairs.Load(table, at[8], at[12]));
        var odd = Vector512.Create(Pairs.Load(table, at[2], at[6]), Pairs.Load(table, at[10], at[14]));
        return Avx512F.IsSupported
            ? (new(Avx512F.UnpackLow(even, odd)), new(Avx512F.UnpackHigh(even, odd)))
            : (Lookup(table, AndNot(index, FromBits(1))), Lookup(table, index | FromBits(1)));
    }

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.ToSingles(Lanes512 value) =>
        new(Vector512.Shuffle(
            Vector512.Narrow(value._value, value._value),
            Vector512.Create(0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7)).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.FromSingles(Lanes512 value) =>
        new(Vector512.WidenLower(Vector512.Shuffle(
            value._value.AsSingle(), Vector512.Create(0, 2, 4, 6, 8, 10, 12, 14, 0, 2, 4, 6, 8, 10, 12, 14))));

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.AddSingles(Lanes512 left, Lanes512 right) =>
        new((left._value.AsSingle() + right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.SubtractSingles(Lanes512 left, Lanes512 right) =>
        new((left._value.AsSingle() - right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.MultiplySingles(Lanes512 left, Lanes512 right) =>
        new((left._value.AsSingle() * right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.DivideSingles(Lanes512 left, Lanes512 right) =>
        new((left._value.AsSingle() / right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.SqrtSingles(Lanes512 value) =>
        new(Vector512.Sqrt(value._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.LessBits(Lanes512 left, Lanes512 right) =>
        new(Vector512.LessThan(left._value.AsInt64(), right._value.AsInt64()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.EqualBits(Lanes512 left, Lanes512 right) =>
        new(Vector512.Equals(left._value.AsInt64(), right._value.AsInt64()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.MultiplyInts(Lanes512 left, Lanes512 right) =>
        new(Vector512.Multiply(left._value.AsInt32(), right._value.AsInt32()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.MinInts(Lanes512 left, Lanes512 right) =>
        new(Vector512.Min(left._value.AsInt32(), right._value.AsInt32()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.MaxInts(Lanes512 left, Lanes512 right) =>
        new(Vector512.Max(left._value.AsInt32(), right._value.AsInt32()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.ShiftRightInts(Lanes512 value, int count) =>
        new((value._value.AsInt32() >> count).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes512 ILanes<Lanes512>.Gather<TData>(ReadOnlySpan<TData> data, Lanes512 index)
    {
        Vector512<int> at = index._value.AsInt32();
        return new(Vector512.Create(
            LaneIndex.InLane(data[at[1]]), LaneIndex.InLane(data[at[3]]),
            LaneIndex.InLane(data[at[5]]), LaneIndex.InLane(data[at[7]]),
            LaneIndex.InLane(data[at[9]]), LaneIndex.InLane(data[at[11]]),
            LaneIndex.InLane(data[at[13]]), LaneIndex.InLane(data[at[15]])));
    }
}
