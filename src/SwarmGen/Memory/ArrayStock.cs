using System.Numerics;

namespace SwarmGen.Memory;

/// <summary>A process-wide pool of pinned arrays.</summary>
/// <remarks>
/// <see cref="System.Buffers.ArrayPool{T}"/> would not do: its arrays move, which loses alignment, and its sizes
/// double, which can waste half of a swarm's memory. Sizes here are at most a sixteenth apart.
/// </remarks>
internal static class ArrayStock
{
    private const long MaxIdleDoubles = 8 << 20;

    private static readonly Lock Gate = new();
    private static readonly Dictionary<int, Stack<double[]>> Idle = [];
    private static long s_idleDoubles;

    /// <summary>An array of at least this length, holding anything.</summary>
    public static double[] Rent(int length)
    {
        int step = Math.Max(8, 1 << BitOperations.Log2((uint)length) >> 4);
        int size = (length + step - 1) & -step;
        lock (Gate)
        {
            if (Idle.TryGetValue(size, out Stack<double[]>? arrays) && arrays.TryPop(out double[]? array))
            {
                s_idleDoubles -= size;
                return array;
            }
        }

        return GC.AllocateUninitializedArray<double>(size, pinned: true);
    }

    public static void Return(double[] array)
    {
        if (array.Length > MaxIdleDoubles)
        {
            return;
        }

        lock (Gate)
        {
            // Starting afresh when full keeps sizes that nobody asks for any more from crowding out the rest.
            if (s_idleDoubles + array.Length > MaxIdleDoubles)
            {
                Idle.Clear();
                s_idleDoubles = 0;
            }

            if (!Idle.TryGetValue(array.Length, out Stack<double[]>? arrays))
            {
                Idle[array.Length] = arrays = new();
            }

            arrays.Push(array);
            s_idleDoubles += array.Length;
        }
    }
}
