using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Two vectors that act as one. Not for use by programs.</summary>
/// <remarks>
/// Each step of a simulation waits for the one before, which leaves the processor idle. A second tile fills the gaps.
/// </remarks>
/// <typeparam name="T">The type of each half.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1000", Justification = "These members implement a static interface.")]
public readonly struct LanesPair<T> : ILanes<LanesPair<T>>
    where T : unmanaged, ILanes<T>
{
    private readonly T _low;
    private readonly T _high;

    [MethodImpl(AggressiveInlining)]
    internal LanesPair(T low, T high)
    {
        _low = low;
        _high = high;
    }

    /// <inheritdoc/>
    public static int Count => 2 * T.Count;

    internal T Low => _low;

    internal T High => _high;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static implicit operator LanesPair<T>(double value) => Twice(value);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator +(LanesPair<T> left, LanesPair<T> right) =>
        new(left._low + right._low, left._high + right._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator -(LanesPair<T> left, LanesPair<T> right) =>
        new(left._low - right._low, left._high - right._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator *(LanesPair<T> left, LanesPair<T> right) =>
        new(left._low * right._low, left._high * right._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator /(LanesPair<T> left, LanesPair<T> right) =>
        new(left._low / right._low, left._high / right._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator &(LanesPair<T> left, LanesPair<T> right) =>
        new(left._low & right._low, left._high & right._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator |(LanesPair<T> left, LanesPair<T> right) =>
        new(left._low | right._low, left._high | right._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator ^(LanesPair<T> left, LanesPair<T> right) =>
        new(left._low ^ right._low, left._high ^ right._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator <(LanesPair<T> left, LanesPair<T> right) =>
        new(left._low < right._low, left._high < right._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator >(LanesPair<T> left, LanesPair<T> right) =>
        new(left._low > right._low, left._high > right._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator <=(LanesPair<T> left, LanesPair<T> right) =>
        new(left._low <= right._low, left._high <= right._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator >=(LanesPair<T> left, LanesPair<T> right) =>
        new(left._low >= right._low, left._high >= right._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator -(LanesPair<T> value) => new(-value._low, -value._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator ~(LanesPair<T> value) => new(~value._low, ~value._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator <<(LanesPair<T> value, int count) =>
        new(value._low << count, value._high << count);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> operator >>>(LanesPair<T> value, int count) =>
        new(value._low >>> count, value._high >>> count);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> FromBits(ulong bits) => Twice(T.FromBits(bits));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static uint SignBits(LanesPair<T> value) => T.SignBits(value._low) | T.SignBits(value._high) << T.Count;

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool Any(LanesPair<T> mask) => T.Any(mask._low | mask._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool AnyGreater(LanesPair<T> left, LanesPair<T> right) => Any(left > right);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static bool All(LanesPair<T> mask) => T.All(mask._low & mask._high);

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Select(LanesPair<T> mask, LanesPair<T> whenSet, LanesPair<T> whenClear) =>
        new(T.Select(mask._low, whenSet._low, whenClear._low), T.Select(mask._high, whenSet._high, whenClear._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Equal(LanesPair<T> left, LanesPair<T> right) =>
        new(T.Equal(left._low, right._low), T.Equal(left._high, right._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> AndNot(LanesPair<T> left, LanesPair<T> right) =>
        new(T.AndNot(left._low, right._low), T.AndNot(left._high, right._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> AddBits(LanesPair<T> left, LanesPair<T> right) =>
        new(T.AddBits(left._low, right._low), T.AddBits(left._high, right._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> SubtractBits(LanesPair<T> left, LanesPair<T> right) =>
        new(T.SubtractBits(left._low, right._low), T.SubtractBits(left._high, right._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Min(LanesPair<T> left, LanesPair<T> right) =>
        new(T.Min(left._low, right._low), T.Min(left._high, right._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Max(LanesPair<T> left, LanesPair<T> right) =>
        new(T.Max(left._low, right._low), T.Max(left._high, right._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Lesser(LanesPair<T> left, LanesPair<T> right) =>
        new(T.Lesser(left._low, right._low), T.Lesser(left._high, right._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Greater(LanesPair<T> left, LanesPair<T> right) =>
        new(T.Greater(left._low, right._low), T.Greater(left._high, right._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Abs(LanesPair<T> value) => new(T.Abs(value._low), T.Abs(value._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Sqrt(LanesPair<T> value) => new(T.Sqrt(value._low), T.Sqrt(value._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Floor(LanesPair<T> value) => new(T.Floor(value._low), T.Floor(value._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Ceiling(LanesPair<T> value) => new(T.Ceiling(value._low), T.Ceiling(value._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Round(LanesPair<T> value) => new(T.Round(value._low), T.Round(value._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Truncate(LanesPair<T> value) => new(T.Truncate(value._low), T.Truncate(value._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> RotateLeft(LanesPair<T> value, [ConstantExpected(Min = 1, Max = 63)] byte count) =>
        new(T.RotateLeft(value._low, count), T.RotateLeft(value._high, count));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> FusedMultiplyAdd(LanesPair<T> left, LanesPair<T> right, LanesPair<T> addend) =>
        new(
            T.FusedMultiplyAdd(left._low, right._low, addend._low),
            T.FusedMultiplyAdd(left._high, right._high, addend._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> FusedMultiplySubtract(LanesPair<T> left, LanesPair<T> right, LanesPair<T> subtrahend) =>
        new(
            T.FusedMultiplySubtract(left._low, right._low, subtrahend._low),
            T.FusedMultiplySubtract(left._high, right._high, subtrahend._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Choose(LanesPair<T> selector, double whenClear, double whenSet) =>
        new(T.Choose(selector._low, whenClear, whenSet), T.Choose(selector._high, whenClear, whenSet));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static LanesPair<T> Lookup(ReadOnlySpan<double> table, LanesPair<T> index) =>
        new(T.Lookup(table, index._low), T.Lookup(table, index._high));

    /// <inheritdoc/>
    [MethodImpl(AggressiveInlining)]
    public static (LanesPair<T> First, LanesPair<T> Second) LookupPair(ReadOnlySpan<double> table, LanesPair<T> index)
    {
        (T First, T Second) low = T.LookupPair(table, index._low), high = T.LookupPair(table, index._high);
        return (new(low.First, high.First), new(low.Second, high.Second));
    }

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.ToSingles(LanesPair<T> value) =>
        new(T.ToSingles(value._low), T.ToSingles(value._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.FromSingles(LanesPair<T> value) =>
        new(T.FromSingles(value._low), T.FromSingles(value._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.AddSingles(LanesPair<T> left, LanesPair<T> right) =>
        new(T.AddSingles(left._low, right._low), T.AddSingles(left._high, right._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.SubtractSingles(LanesPair<T> left, LanesPair<T> right) =>
        new(T.SubtractSingles(left._low, right._low), T.SubtractSingles(left._high, right._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.MultiplySingles(LanesPair<T> left, LanesPair<T> right) =>
        new(T.MultiplySingles(left._low, right._low), T.MultiplySingles(left._high, right._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.DivideSingles(LanesPair<T> left, LanesPair<T> right) =>
        new(T.DivideSingles(left._low, right._low), T.DivideSingles(left._high, right._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.SqrtSingles(LanesPair<T> value) =>
        new(T.SqrtSingles(value._low), T.SqrtSingles(value._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.LessBits(LanesPair<T> left, LanesPair<T> right) =>
        new(T.LessBits(left._low, right._low), T.LessBits(left._high, right._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.EqualBits(LanesPair<T> left, LanesPair<T> right) =>
        new(T.EqualBits(left._low, right._low), T.EqualBits(left._high, right._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.MultiplyInts(LanesPair<T> left, LanesPair<T> right) =>
        new(T.MultiplyInts(left._low, right._low), T.MultiplyInts(left._high, right._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.MinInts(LanesPair<T> left, LanesPair<T> right) =>
        new(T.MinInts(left._low, right._low), T.MinInts(left._high, right._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.MaxInts(LanesPair<T> left, LanesPair<T> right) =>
        new(T.MaxInts(left._low, right._low), T.MaxInts(left._high, right._high));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.ShiftRightInts(LanesPair<T> value, int count) =>
        new(T.ShiftRightInts(value._low, count), T.ShiftRightInts(value._high, count));

    [MethodImpl(AggressiveInlining)]
    static LanesPair<T> ILanes<LanesPair<T>>.Gather<TData>(ReadOnlySpan<TData> data, LanesPair<T> index) =>
        new(T.Gather(data, index._low), T.Gather(data, index._high));

    [MethodImpl(AggressiveInlining)]
    private static LanesPair<T> Twice(T value) => new(value, value);
}
