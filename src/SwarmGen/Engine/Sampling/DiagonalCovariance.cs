using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Sampling;

/// <summary>Variances alone. The deviations are then the factor.</summary>
internal sealed class DiagonalCovariance<TLanes>(SwarmState state) : CovarianceForm(state)
    where TLanes : unmanaged, ILanes<TLanes>
{
    public override int EntryRows => 2;

    public override int ScratchRows => 0;

    private Span<double> Variances => Entries.Span.Slice(Stride, Dimension);

    public override void Reset()
    {
        Deviations.Fill(1);
        Variances.Fill(1);
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public override void Shape(ParticleField normals, ParticleField steps)
    {
        ReadOnlySpan<double> deviations = Deviations;
        for (int tile = 0; tile * TLanes.Count < Particles; tile++)
        {
            ReadOnlySpan<TLanes> z = normals.Tile<TLanes>(tile);
            Span<TLanes> y = steps.Tile<TLanes>(tile);
            for (int i = 0; i < deviations.Length; i++)
            {
                y[i] = z[i] * deviations[i];
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public override void Learn(
        double kept,
        double pathWeight,
        ReadOnlySpan<double> path,
        ParticleField steps,
        ReadOnlySpan<int> particles,
        ReadOnlySpan<double> weights)
    {
        Span<double> variances = Variances;
        for (int i = 0; i < variances.Length; i++)
        {
            variances[i] = kept * variances[i] + pathWeight * path[i] * path[i];
        }

        WeightedRows.AddSquares(steps, particles, weights, variances);
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public override bool Refresh()
    {
        TensorPrimitives.Sqrt(Variances, Deviations);
        bool sound = true;
        foreach (double variance in Variances)
        {
            sound &= variance > 0 && variance < double.PositiveInfinity;
        }

        return sound;
    }
}
