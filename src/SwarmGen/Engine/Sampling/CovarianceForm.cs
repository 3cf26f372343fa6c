using SwarmGen.CompilerServices;

namespace SwarmGen.Engine.Sampling;

/// <summary>How a <see cref="CovarianceMatrix"/> is kept, and its arithmetic at one SIMD width.</summary>
/// <remarks>
/// Lanes run across particles or across a row's entries, never along a sum, so every width gives the same bits.
/// </remarks>
internal abstract class CovarianceForm(SwarmState state)
{
    private const int WidestTile = 8;

    public int Dimension { get; } = state.Dimension;

    /// <summary>What a checkpoint holds: rows of <see cref="Stride"/> doubles, the deviations first.</summary>
    public StateArray<double> Entries { get; } = new();

    public StateArray<double> Scratch { get; } = new();

    public abstract int EntryRows { get; }

    public abstract int ScratchRows { get; }

    /// <summary>The length of a row. Its padding is zero, and the same on every machine.</summary>
    public int Stride { get; } = (state.Dimension + WidestTile - 1) & -WidestTile;

    public Span<double> Deviations => Entries.Span[..Dimension];

    protected int Particles => state.ParticleCount;

    public static CovarianceForm For(SwarmState state, int lanes, bool diagonal)
    {
        return lanes switch
        {
            8 => At<Lanes512>(),
            4 => At<Lanes256>(),
            2 => At<Lanes128>(),
            _ => At<Lanes64>(),
        };

        CovarianceForm At<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> =>
            diagonal ? new DiagonalCovariance<TLanes>(state) : new FullCovariance<TLanes>(state);
    }

    public abstract void Reset();

    public abstract void Shape(ParticleField normals, ParticleField steps);

    public abstract void Learn(
        double kept,
        double pathWeight,
        ReadOnlySpan<double> path,
        ParticleField steps,
        ReadOnlySpan<int> particles,
        ReadOnlySpan<double> weights);

    public abstract bool Refresh();
}
