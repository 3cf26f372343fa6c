using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>One lane, without SIMD. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Lanes64 : ILanes<Lanes64>
{
    private readonly double _value;

    [MethodImpl(AggressiveInlining)]
    private Lanes64(double value) => _value = value;

    [MethodImpl(AggressiveInlining)]
    private Lanes64(Vector128<double> register) => _value = register.ToScalar();

    /// <inheritdoc/>
    public static int Count => 1;

    internal double Value => _value;

    private int Int => (int)(Bits >> 32);

    private float Single => BitConverter.UInt32BitsToSingle((uint)Bits);

    private ulong Bits => BitConverter.DoubleToUInt64Bits(_value);

    // Where there are vector registers, masks and bits are worked on there: a trip to the integer registers is slow.
    private Vector128<double> Register
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector128.CreateScalarUnsafe(_value);
    }

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes64(double value) => new(value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator +(Lanes64 left, Lanes64 right) => new(left._value + right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator -(Lanes64 left, Lanes64 right) => new(left._value - right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator *(Lanes64 left, Lanes64 right) => new(left._value * right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator /(Lanes64 left, Lanes64 right) => new(left._value / right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator -(Lanes64 value) => new(-value._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator &(Lanes64 left, Lanes64 right) =>
        Vector128.IsHardwareAccelerated ? new(left.Register & right.Register) : FromBits(left.Bits & right.Bits);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator |(Lanes64 left, Lanes64 right) =>
        Vector128.IsHardwareAccelerated ? new(left.Register | right.Register) : FromBits(left.Bits | right.Bits);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator ^(Lanes64 left, Lanes64 right) =>
        Vector128.IsHardwareAccelerated ? new(left.Register ^ right.Register) : FromBits(left.Bits ^ right.Bits);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator ~(Lanes64 value) =>
        Vector128.IsHardwareAccelerated ? new(~value.Register) : FromBits(~value.Bits);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator <<(Lanes64 value, int count) =>
        Vector128.IsHardwareAccelerated
            ? new((value.Register.AsUInt64() << count).AsDouble())
            : FromBits(value.Bits << count);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator >>>(Lanes64 value, int count) =>
        Vector128.IsHardwareAccelerated
            ? new((value.Register.AsUInt64() >>> count).AsDouble())
            : FromBits(value.Bits >>> count);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator <(Lanes64 left, Lanes64 right) =>
        Vector128.IsHardwareAccelerated
            ? new(Vector128.LessThan(left.Register, right.Register))
            : Mask(left._value < right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator >(Lanes64 left, Lanes64 right) =>
        Vector128.IsHardwareAccelerated
            ? new(Vector128.GreaterThan(left.Register, right.Register))
            : Mask(left._value > right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator <=(Lanes64 left, Lanes64 right) =>
        Vector128.IsHardwareAccelerated
            ? new(Vector128.LessThanOrEqual(left.Register, right.Register))
            : Mask(left._value <= right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 operator >=(Lanes64 left, Lanes64 right) =>
        Vector128.IsHardwareAccelerated
            ? new(Vector128.GreaterThanOrEqual(left.Register, right.Register))
            : Mask(left._value >= right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Equal(Lanes64 left, Lanes64 right) =>
        Vector128.IsHardwareAccelerated
            ? new(Vector128.Equals(left.Register, right.Register))
            : Mask(left._value == right._value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 FromBits(ulong bits) => new(BitConverter.UInt64BitsToDouble(bits));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 AndNot(Lanes64 left, Lanes64 right) =>
        Vector128.IsHardwareAccelerated
            ? new(Vector128.AndNot(left.Register, right.Register))
            : FromBits(left.Bits & ~right.Bits);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Select(Lanes64 mask, Lanes64 whenSet, Lanes64 whenClear) =>
        Vector128.IsHardwareAccelerated
            ? new(Vector128.ConditionalSelect(mask.Register, whenSet.Register, whenClear.Register))
            : FromBits((mask.Bits & whenSet.Bits) | (~mask.Bits & whenClear.Bits));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static uint SignBits(Lanes64 value) => (uint)(value.Bits >>> 63);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool Any(Lanes64 mask) => mask.Bits != 0;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool AnyGreater(Lanes64 left, Lanes64 right) => left._value > right._value;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool All(Lanes64 mask) => mask.Bits != 0;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 AddBits(Lanes64 left, Lanes64 right) => FromBits(left.Bits + right.Bits);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 SubtractBits(Lanes64 left, Lanes64 right) => FromBits(left.Bits - right.Bits);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 RotateLeft(Lanes64 value, [ConstantExpected(Min = 1, Max = 63)] byte count) =>
        FromBits(ulong.RotateLeft(value.Bits, count));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Abs(Lanes64 value) => new(Math.Abs(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Sqrt(Lanes64 value) => new(Math.Sqrt(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Floor(Lanes64 value) => new(Math.Floor(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Ceiling(Lanes64 value) => new(Math.Ceiling(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Round(Lanes64 value) => new(Math.Round(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Truncate(Lanes64 value) => new(Math.Truncate(value._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Min(Lanes64 left, Lanes64 right) => new(Math.Min(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Max(Lanes64 left, Lanes64 right) => new(Math.Max(left._value, right._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Lesser(Lanes64 left, Lanes64 right) =>
        Sse2.IsSupported ? new(Sse2.MinScalar(left.Register, right.Register)) : Select(left < right, left, right);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Greater(Lanes64 left, Lanes64 right) =>
        Sse2.IsSupported ? new(Sse2.MaxScalar(left.Register, right.Register)) : Select(left > right, left, right);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 FusedMultiplyAdd(Lanes64 left, Lanes64 right, Lanes64 addend) =>
        new(Math.FusedMultiplyAdd(left._value, right._value, addend._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 FusedMultiplySubtract(Lanes64 left, Lanes64 right, Lanes64 subtrahend) =>
        new(Math.FusedMultiplyAdd(left._value, right._value, -subtrahend._value));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Choose(Lanes64 selector, double whenClear, double whenSet) =>
        Avx.IsSupported
            ? new(Avx.PermuteVar(Vector128.Create(whenClear, whenSet), selector.Register.AsInt64()))
            : new((selector.Bits & 2) == 0 ? whenClear : whenSet);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static Lanes64 Lookup(ReadOnlySpan<double> table, Lanes64 index) =>
        new(table[(int)index.Bits & (table.Length - 1)]);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static (Lanes64 First, Lanes64 Second) LookupPair(ReadOnlySpan<double> table, Lanes64 index)
    {
        int at = (int)index.Bits & (table.Length - 2);
        return (table[at], table[at + 1]);
    }

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.ToSingles(Lanes64 value) => LaneFloat.Of<Lanes64>((float)value._value);

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.FromSingles(Lanes64 value) => new(value.Single);

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.AddSingles(Lanes64 left, Lanes64 right) =>
        LaneFloat.Of<Lanes64>(left.Single + right.Single);

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.SubtractSingles(Lanes64 left, Lanes64 right) =>
        LaneFloat.Of<Lanes64>(left.Single - right.Single);

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.MultiplySingles(Lanes64 left, Lanes64 right) =>
        LaneFloat.Of<Lanes64>(left.Single * right.Single);

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.DivideSingles(Lanes64 left, Lanes64 right) =>
        LaneFloat.Of<Lanes64>(left.Single / right.Single);

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.SqrtSingles(Lanes64 value) => LaneFloat.Of<Lanes64>(MathF.Sqrt(value.Single));

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.LessBits(Lanes64 left, Lanes64 right) =>
        Mask((long)left.Bits < (long)right.Bits);

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.EqualBits(Lanes64 left, Lanes64 right) =>
        Mask(left.Bits == right.Bits);

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.MultiplyInts(Lanes64 left, Lanes64 right) =>
        LaneInt32.Of<Lanes64>(left.Int * right.Int);

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.MinInts(Lanes64 left, Lanes64 right) =>
        LaneInt32.Of<Lanes64>(Math.Min(left.Int, right.Int));

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.MaxInts(Lanes64 left, Lanes64 right) =>
        LaneInt32.Of<Lanes64>(Math.Max(left.Int, right.Int));

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.ShiftRightInts(Lanes64 value, int count) =>
        LaneInt32.Of<Lanes64>(value.Int >> count);

    [MethodImpl(AggressiveInlining)]
    static Lanes64 ILanes<Lanes64>.Gather<TData>(ReadOnlySpan<TData> data, Lanes64 index) =>
        new(LaneIndex.InLane(data[index.Int]));

    [MethodImpl(AggressiveInlining)]
    private static Lanes64 Mask(bool condition) => FromBits(condition ? ulong.MaxValue : 0);
}
