using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Two lanes in 128 bits. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Lanes128 : ILanes<Lanes128>
{
    private readonly Vector128<double> _value;

    [MethodImpl(AggressiveInlining)]
    private Lanes128(Vector128<double> value) => _value = value;

    /// <inheritdoc/>
    public static int Count => Vector128<double>.Count;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes128(double value) => new(Vector128.Create(value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator +(Lanes128 left, Lanes128 right) => new(left._value + right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator -(Lanes128 left, Lanes128 right) => new(left._value - right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator *(Lanes128 left, Lanes128 right) => new(left._value * right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator /(Lanes128 left, Lanes128 right) => new(left._value / right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator -(Lanes128 value) => new(-value._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator &(Lanes128 left, Lanes128 right) => new(left._value & right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator |(Lanes128 left, Lanes128 right) => new(left._value | right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator ^(Lanes128 left, Lanes128 right) => new(left._value ^ right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator ~(Lanes128 value) => new(~value._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator <<(Lanes128 value, int count) => new((value._value.AsUInt64() << count).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator >>>(Lanes128 value, int count) =>
        new((value._value.AsUInt64() >>> count).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator <(Lanes128 left, Lanes128 right) =>
        new(Vector128.LessThan(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator >(Lanes128 left, Lanes128 right) =>
        new(Vector128.GreaterThan(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator <=(Lanes128 left, Lanes128 right) =>
        new(Vector128.LessThanOrEqual(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator >=(Lanes128 left, Lanes128 right) =>
        new(Vector128.GreaterThanOrEqual(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Equal(Lanes128 left, Lanes128 right) => new(Vector128.Equals(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 FromBits(ulong bits) => new(Vector128.Create(bits).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 AndNot(Lanes128 left, Lanes128 right) => new(Vector128.AndNot(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 whenSet, Lanes128 whenClear) =>
        new(Vector128.ConditionalSelect(mask._value, whenSet._value, whenClear._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static uint SignBits(Lanes128 value) => value._value.ExtractMostSignificantBits();

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool Any(Lanes128 mask) => mask._value.ExtractMostSignificantBits() != 0;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool AnyGreater(Lanes128 left, Lanes128 right) => Vector128.GreaterThanAny(left._value, right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool All(Lanes128 mask) => mask._value.ExtractMostSignificantBits() == 0b11;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 AddBits(Lanes128 left, Lanes128 right) =>
        new((left._value.AsUInt64() + right._value.AsUInt64()).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 SubtractBits(Lanes128 left, Lanes128 right) =>
        new((left._value.AsUInt64() - right._value.AsUInt64()).AsDouble());

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 RotateLeft(Lanes128 value, [ConstantExpected(Min = 1, Max = 63)] byte count) =>
        Avx512F.VL.IsSupported
            ? new(Avx512F.VL.RotateLeft(value._value.AsUInt64(), count).AsDouble())
            : (value << count) | (value >>> (64 - count));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Abs(Lanes128 value) => new(Vector128.Abs(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Sqrt(Lanes128 value) => new(Vector128.Sqrt(value._value));

    // A default NativeAOT build assumes only SSE2, and rounds by a call for each lane unless asked to look for more.

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Floor(Lanes128 value) =>
        new(Sse41.IsSupported ? Sse41.Floor(value._value) : Vector128.Floor(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Ceiling(Lanes128 value) =>
        new(Sse41.IsSupported ? Sse41.Ceiling(value._value) : Vector128.Ceiling(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Round(Lanes128 value) =>
        new(Sse41.IsSupported ? Sse41.RoundToNearestInteger(value._value) : Vector128.Round(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Truncate(Lanes128 value) =>
        new(Sse41.IsSupported ? Sse41.RoundToZero(value._value) : Vector128.Truncate(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Min(Lanes128 left, Lanes128 right) => new(Vector128.Min(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Max(Lanes128 left, Lanes128 right) => new(Vector128.Max(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Lesser(Lanes128 left, Lanes128 right) =>
        Sse2.IsSupported ? new(Sse2.Min(left._value, right._value)) : Select(left < right, left, right);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Greater(Lanes128 left, Lanes128 right) =>
        Sse2.IsSupported ? new(Sse2.Max(left._value, right._value)) : Select(left > right, left, right);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 FusedMultiplyAdd(Lanes128 left, Lanes128 right, Lanes128 addend) =>
        new(Vector128.FusedMultiplyAdd(left._value, right._value, addend._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 FusedMultiplySubtract(Lanes128 left, Lanes128 right, Lanes128 subtrahend) =>
        Fma.IsSupported
            ? new(Fma.MultiplySubtract(left._value, right._value, subtrahend._value))
            : FusedMultiplyAdd(left, right, -subtrahend);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Choose(Lanes128 selector, double whenClear, double whenSet) =>
        Avx.IsSupported
            ? new(Avx.PermuteVar(Vector128.Create(whenClear, whenSet), selector._value.AsInt64()))
            : new(Vector128.ConditionalSelect(
                ((selector._value.AsInt64() << 62) >> 63).AsDouble(),
                Vector128.Create(whenSet),
                Vector128.Create(whenClear)));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Lookup(ReadOnlySpan<double> table, Lanes128 index)
    {
        Vector128<int> at = index._value.AsInt32();
        int last = table.Length - 1;
        return new(Vector128.Create(table[at[0] & last], table[at[2] & last]));
    }

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static (Lanes128 First, Lanes128 Second) LookupPair(ReadOnlySpan<double> table, Lanes128 index)
    {
        Vector128<int> at = index._value.AsInt32();
        Vector128<double> a = Pairs.Load(table, at[0]);
        Vector128<double> b = Pairs.Load(table, at[2]);
        return (new(Vector128.Create(a[0], b[0])), new(Vector128.Create(a[1], b[1])));
    }

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.ToSingles(Lanes128 value) =>
        new(Vector128.Shuffle(
            Vector128.Narrow(value._value, value._value),
            Vector128.Create(0, 0, 1, 1)).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.FromSingles(Lanes128 value) =>
        new(Vector128.WidenLower(Vector128.Shuffle(
            value._value.AsSingle(), Vector128.Create(0, 2, 0, 2))));

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.AddSingles(Lanes128 left, Lanes128 right) =>
        new((left._value.AsSingle() + right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.SubtractSingles(Lanes128 left, Lanes128 right) =>
        new((left._value.AsSingle() - right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.MultiplySingles(Lanes128 left, Lanes128 right) =>
        new((left._value.AsSingle() * right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.DivideSingles(Lanes128 left, Lanes128 right) =>
        new((left._value.AsSingle() / right._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.SqrtSingles(Lanes128 value) =>
        new(Vector128.Sqrt(value._value.AsSingle()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.LessBits(Lanes128 left, Lanes128 right) =>
        new(Vector128.LessThan(left._value.AsInt64(), right._value.AsInt64()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.EqualBits(Lanes128 left, Lanes128 right) =>
        new(Vector128.Equals(left._value.AsInt64(), right._value.AsInt64()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.MultiplyInts(Lanes128 left, Lanes128 right) =>
        new(Vector128.Multiply(left._value.AsInt32(), right._value.AsInt32()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.MinInts(Lanes128 left, Lanes128 right) =>
        new(Vector128.Min(left._value.AsInt32(), right._value.AsInt32()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.MaxInts(Lanes128 left, Lanes128 right) =>
        new(Vector128.Max(left._value.AsInt32(), right._value.AsInt32()).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.ShiftRightInts(Lanes128 value, int count) =>
        new((value._value.AsInt32() >> count).AsDouble());

    [MethodImpl(AggressiveInlining)]
    static Lanes128 ILanes<Lanes128>.Gather<TData>(ReadOnlySpan<TData> data, Lanes128 index)
    {
        Vector128<int> at = index._value.AsInt32();
        return new(Vector128.Create(
            LaneIndex.InLane(data[at[1]]), LaneIndex.InLane(data[at[3]])));
    }
}
