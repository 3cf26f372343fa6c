using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>A uniform draw from [0, 1) that is a hash of a seed and a point's bits.</summary>
/// <remarks>
/// It is written in lanes directly, because it works on bits and not on numbers. The mixing is the round of the Speck
/// cipher, which needs only the additions and rotations that every width has.
/// </remarks>
internal readonly struct PointNoise(ulong seed) : ILiftedObjective
{
    private const int RoundsPerCoordinate = 2;
    private const int FinalRounds = 10;

    public double Evaluate(ReadOnlySpan<double> x) => Draw(MemoryMarshal.Cast<double, Lanes64>(x)).Value;

    public bool IsStateless(int depth) => true;

    public void EvaluateTiles(in TileBatch batch)
    {
        switch (batch.Lanes)
        {
            case 8: DrawTiles<Lanes512>(batch); break;
            case 4: DrawTiles<Lanes256>(batch); break;
            case 2: DrawTiles<Lanes128>(batch); break;
            default: DrawTiles<Lanes64>(batch); break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawTiles<TLanes>(in TileBatch batch)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int tile = 0; tile < batch.Tiles; tile++)
        {
            batch.Store(tile, Draw(batch.Point<TLanes>(tile)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes Draw<TLanes>(ReadOnlySpan<TLanes> x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // The constant keeps the state off zero, which the round would never leave.
        TLanes high = TLanes.FromBits(0x9E3779B97F4A7C15);
        TLanes low = TLanes.FromBits(seed);
        foreach (TLanes coordinate in x)
        {
            Mix(ref high, ref low, RoundsPerCoordinate);

            // Adding zero turns -0 into 0: they are one point.
            high ^= coordinate + 0.0;
        }

        Mix(ref high, ref low, FinalRounds);
        return ((high >>> 12) | 1.0) - 1.0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Mix<TLanes>(ref TLanes high, ref TLanes low, int rounds)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int round = 0; round < rounds; round++)
        {
            high = TLanes.AddBits(TLanes.RotateLeft(high, 56), low);
            low = TLanes.RotateLeft(low, 3) ^ high;
        }
    }
}
