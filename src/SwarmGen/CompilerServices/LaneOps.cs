using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Exact functions, and access to single lanes, for lifted code. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LaneOps
{
    private const int MostLanes = 16;

    // The mask of any single lane is a window on this.
    private static ReadOnlySpan<long> OneLane =>
        [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    /// <summary><c>Math.Pow(x, 2)</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Square(double x) => x * x;

    /// <summary><c>Math.Pow(x, 2)</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Square<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => x * x;

    /// <summary>A mask with every lane set, or none.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Mask<TLanes>(bool value)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.FromBits(value ? ulong.MaxValue : 0);

    /// <summary>The mask of <see cref="double.IsNaN"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsNaN<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => ~TLanes.Equal(x, x);

    /// <summary>The mask of <see cref="double.IsFinite"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsFinite<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Abs(x) < double.PositiveInfinity;

    /// <summary>The mask of <see cref="double.IsInfinity"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsInfinity<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => IsPositiveInfinity(TLanes.Abs(x));

    /// <summary>The mask of <see cref="double.IsPositiveInfinity"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsPositiveInfinity<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Equal(x, double.PositiveInfinity);

    /// <summary>The mask of <see cref="double.IsNegativeInfinity"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsNegativeInfinity<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Equal(x, double.NegativeInfinity);

    /// <summary>The mask of <see cref="double.IsNegative"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsNegative<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.SubtractBits(default, x >>> 63);

    /// <summary>The mask of <see cref="double.IsPositive"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsPositive<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => ~IsNegative(x);

    /// <summary>The mask of <see cref="double.IsInteger"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsInteger<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => IsFinite(x) & TLanes.Equal(x, TLanes.Truncate(x));

    /// <summary><see cref="double.DegreesToRadians"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes DegreesToRadians<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => x * double.Pi / 180;

    /// <summary><see cref="double.RadiansToDegrees"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes RadiansToDegrees<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => x * 180 / double.Pi;

    /// <summary><see cref="Math.Clamp(double, double, double)"/>, which throws if a live lane's bounds cross.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Clamp<TLanes>(TLanes x, TLanes min, TLanes max, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes crossed = live & (min > max);
        if (TLanes.Any(crossed))
        {
            ThrowCrossed(min, max, crossed);
        }

        return TLanes.Greater(min, TLanes.Lesser(max, x));
    }

    /// <summary><see cref="double.Clamp"/>, which differs from <see cref="Clamp"/> for NaN and for zeros.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes ClampByMinMax<TLanes>(TLanes x, TLanes min, TLanes max, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        _ = Clamp(x, min, max, live);
        return TLanes.Min(TLanes.Max(x, min), max);
    }

    /// <summary><see cref="Math.Sign(double)"/>, which throws if a live lane is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Sign<TLanes>(TLanes x, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        if (TLanes.Any(live & IsNaN(x)))
        {
            _ = Math.Sign(double.NaN);
        }

        return ((x > 0) & 1) - ((x < 0) & 1);
    }

    /// <summary>The lowest lane that a mask has set.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int FirstLane<TLanes>(TLanes mask)
        where TLanes : unmanaged, ILanes<TLanes> => BitOperations.TrailingZeroCount(TLanes.SignBits(mask));

    /// <summary>Whether a mask has the given lane set.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsSet<TLanes>(TLanes mask, int lane)
        where TLanes : unmanaged, ILanes<TLanes> => (TLanes.SignBits(mask) >> lane & 1) != 0;

    /// <summary>Reads one lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Get<TLanes>(TLanes value, int lane)
        where TLanes : unmanaged, ILanes<TLanes> => Lane.Of(ref value, lane);

    /// <summary>Writes one lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Set<TLanes>(ref TLanes target, int lane, double value)
        where TLanes : unmanaged, ILanes<TLanes> => Lane.Of(ref target, lane) = value;

    /// <summary>Writes one lane of a mask.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Set<TLanes>(ref TLanes target, int lane, bool value)
        where TLanes : unmanaged, ILanes<TLanes> =>
        Set(ref target, lane, BitConverter.Int64BitsToDouble(value ? -1 : 0));

    /// <summary>Replaces one lane. Unlike a store to it, this does not hold up the next read of the whole.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes With<TLanes>(TLanes target, int lane, TLanes value)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ref long mask = ref Unsafe.Add(ref MemoryMarshal.GetReference(OneLane), ~lane & (MostLanes - 1));
        return TLanes.Select(Unsafe.ReadUnaligned<TLanes>(ref Unsafe.As<long, byte>(ref mask)), value, target);
    }

    // Only code compiled for contract 1 gathers and scatters here; see LaneIndex.

    /// <summary>Reads shared data at each live lane's index.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static TLanes Gather<TLanes>(ReadOnlySpan<double> data, TLanes index, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes> => GatherShared(data, index, live);

    /// <summary>Reads shared data at each live lane's index.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static TLanes Gather<TLanes>(ReadOnlySpan<int> data, TLanes index, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes> => GatherShared(data, index, live);

    /// <summary>Reads each live lane's own data at its index.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static TLanes Gather<TLanes>(ReadOnlySpan<TLanes> data, TLanes index, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes result = default;
        for (uint lanes = TLanes.SignBits(live); lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes);
            Set(ref result, lane, Get(data[(int)Get(index, lane)], lane));
        }

        return result;
    }

    /// <summary>Writes each live lane's own data at its index.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Scatter<TLanes>(Span<TLanes> data, TLanes index, TLanes value, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (uint lanes = TLanes.SignBits(live); lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes);
            Set(ref data[(int)Get(index, lane)], lane, Get(value, lane));
        }
    }

    /// <summary><see cref="ReadOnlySpan{T}.CopyTo"/>, from shared data to the live lanes.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Copy<TLanes>(ReadOnlySpan<double> source, Span<TLanes> destination, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        RequireRoom(source.Length, destination);
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = TLanes.Select(live, source[i], destination[i]);
        }
    }

    /// <inheritdoc cref="Copy{TLanes}(ReadOnlySpan{double}, Span{TLanes}, TLanes)"/>
    [MethodImpl(AggressiveOptimization)]
    public static void Copy<TLanes>(ReadOnlySpan<int> source, Span<TLanes> destination, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        RequireRoom(source.Length, destination);
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = TLanes.Select(live, source[i], destination[i]);
        }
    }

    /// <summary><see cref="ReadOnlySpan{T}.CopyTo"/> for the live lanes. The spans may overlap.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Copy<TLanes>(ReadOnlySpan<TLanes> source, Span<TLanes> destination, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        RequireRoom(source.Length, destination);
        bool backwards = source.Overlaps(destination, out int offset) && offset > 0;
        for (int step = 0; step < source.Length; step++)
        {
            int i = backwards ? source.Length - 1 - step : step;
            destination[i] = TLanes.Select(live, source[i], destination[i]);
        }
    }

    /// <summary>Throws as <see cref="ReadOnlySpan{T}.CopyTo"/> does, unless so many elements fit.</summary>
    public static void RequireRoom<T>(int length, Span<T> destination)
    {
        if (length > destination.Length)
        {
            throw new ArgumentException("Destination is too short.", nameof(destination));
        }
    }

    [MethodImpl(NoInlining)]
    private static void ThrowCrossed<TLanes>(TLanes min, TLanes max, TLanes crossed)
        where TLanes : unmanaged, ILanes<TLanes> =>
        _ = Math.Clamp(0, Get(min, FirstLane(crossed)), Get(max, FirstLane(crossed)));

    [MethodImpl(AggressiveInlining)]
    private static TLanes GatherShared<TLanes, TData>(ReadOnlySpan<TData> data, TLanes index, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
        where TData : INumberBase<TData>
    {
        TLanes result = default;
        for (uint lanes = TLanes.SignBits(live); lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes);
            Set(ref result, lane, double.CreateTruncating(data[(int)Get(index, lane)]));
        }

        return result;
    }
}
