using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Reads and stores at an index that differs from lane to lane. Not for use by programs.</summary>
/// <remarks>Indices are held as <see cref="LaneInt32"/> holds them. Only a live lane's can be out of range.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LaneIndex
{
    private static ReadOnlySpan<int> Ordinals =>
        [0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 13, 0, 14, 0, 15];

    /// <summary>Reads shared doubles, floats or ints.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Read<TLanes, T>(ReadOnlySpan<T> data, TLanes index, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Gather(data, index & live);

    /// <summary>Reads a shared table of doubles, floats or ints.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Read<TLanes, T>(T[,] table, TLanes row, TLanes column, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ReadOnlySpan<T> cells = MemoryMarshal.CreateReadOnlySpan(
            ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(table)), table.Length);
        TLanes columns = LaneInt32.Of<TLanes>(table.GetLength(1));
        TLanes down = Limit(TLanes.SubtractBits(row, LaneInt32.Of<TLanes>(table.GetLowerBound(0))), table.GetLength(0));
        TLanes across = TLanes.SubtractBits(column, LaneInt32.Of<TLanes>(table.GetLowerBound(1)));
        TLanes outside = TLanes.LessBits(across, default) | ~TLanes.LessBits(across, columns);
        return Read(cells, TLanes.AddBits(TLanes.MultiplyInts(down, columns), across) | outside, live);
    }

    /// <summary>Reads each lane's own data.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes ReadOwn<TLanes>(ReadOnlySpan<TLanes> data, TLanes index, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes first = Limit(index & live, data.Length) << BitOperations.Log2((uint)TLanes.Count);
        return TLanes.Gather(
            MemoryMarshal.Cast<TLanes, double>(data), first | MemoryMarshal.Cast<int, TLanes>(Ordinals)[0]);
    }

    /// <summary>Stores to each live lane's own data.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Store<TLanes>(Span<TLanes> data, TLanes index, TLanes value, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (uint lanes = TLanes.SignBits(live); lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes);
            Lane.Of(ref data[LaneInt32.Get(index, lane)], lane) = Lane.Of(ref value, lane);
        }
    }

    /// <summary>A double, a float or an int as a lane holds it.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static double InLane<T>(T value) => typeof(T) == typeof(double) ? (double)(object)value!
        : typeof(T) == typeof(int) ? LaneInt32.Of<Lanes64>((int)(object)value!).Value
        : LaneFloat.Of<Lanes64>((float)(object)value!).Value;

    // An index that is out of range stays so, but cannot wrap around into range when it is multiplied.
    [MethodImpl(AggressiveInlining)]
    private static TLanes Limit<TLanes>(TLanes index, int length)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.MaxInts(TLanes.MinInts(index, LaneInt32.Of<TLanes>(length)), LaneInt32.Of<TLanes>(-1));
}
