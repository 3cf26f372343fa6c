using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SwarmGen.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Particles;

/// <summary>Reflects the coordinates that a move left outside the box.</summary>
/// <remarks>
/// They are few and fall at random, so a branch in the move would be mispredicted at each. The move only writes a mark
/// for every vector, and the marks are then searched 64 at a time.
/// </remarks>
internal sealed class Strays(Arena arena, TileShape shape, int dimension)
{
    private const int Group = 64;

    private readonly StateArray<byte> _marks =
        arena.Array<byte>((shape.Padded(shape.Capacity) >> shape.Shift) * dimension + Group);

    /// <summary>For each vector of the positions, a bit for each lane that is inside.</summary>
    public Span<byte> Marks => _marks.Span;

    /// <summary>Repairs the marked vectors of some tiles.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public void Reflect<TLanes>(Population population, int firstTile, int endTile, Rebound rebound)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ReadOnlySpan<byte> marks = Marks;
        ReadOnlySpan<double> lowers = population.Bounds.Lower, uppers = population.Bounds.Upper;
        Span<TLanes> positions = population.Positions.As<TLanes>(), velocities = population.Velocities.As<TLanes>();
        TLanes kept = TLanes.FromBits(rebound == Rebound.Zero ? 0 : ulong.MaxValue);
        TLanes sign = rebound == Rebound.Reverse ? -0.0 : 0.0;
        Vector512<byte> allInside = Vector512.Create((byte)((1 << TLanes.Count) - 1));
        for (int first = firstTile * lowers.Length, end = endTile * lowers.Length; first < end; first += Group)
        {
            ulong strays = ~Vector512.Equals(Vector512.Create(marks[first..]), allInside).ExtractMostSignificantBits();
            for (strays &= ulong.MaxValue >> Math.Max(0, first + Group - end); strays != 0; strays &= strays - 1)
            {
                int at = first + BitOperations.TrailingZeroCount(strays), d = (int)((uint)at % (uint)lowers.Length);
                (TLanes position, TLanes lower, TLanes upper) = (positions[at], lowers[d], uppers[d]);
                TLanes inside = Walls.Inside(position, lower, upper);
                positions[at] = TLanes.Select(inside, position, Walls.Reflect(position, lower, upper));
                if ((uint)at < (uint)velocities.Length)
                {
                    velocities[at] = TLanes.Select(inside, velocities[at], Walls.Finite(velocities[at] ^ sign) & kept);
                }
            }
        }
    }
}
