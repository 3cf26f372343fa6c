using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>What the operators of <see cref="ClaBbpso"/> draw from in one generation.</summary>
/// <remarks>Three operators change only two or three coordinates, so only those are filled in for them.</remarks>
[SwarmPart]
internal sealed partial class OperatorInputs
{
    /// <summary>1 for the coordinates of I, this generation's set, and 0 for the others.</summary>
    public ParticleField InSet { get; } = new();

    /// <summary>q, the best that a particle is drawn to.</summary>
    public ParticleField Guides { get; } = new();

    /// <summary>For operator A, a standard normal draw that keeps it inside the box.</summary>
    public ParticleField Deviates { get; } = new();

    /// <summary>For operator D, a draw from the Gaussian of the bests nearby, less the particle's own.</summary>
    public ParticleField NearbySteps { get; } = new();

    public void Allocate(SwarmState state)
    {
        state.AllocateScratch(InSet, state.Dimension);
        state.AllocateScratch(Guides, state.Dimension);
        state.AllocateScratch(Deviates, state.Dimension);
        state.AllocateScratch(NearbySteps, state.Dimension);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(
        SwarmState state, CellRing ring, CoordinateSets sets, LearningAutomata automata, ParticleField normals)
    {
        EmptySets(state, ..);
        Range turn = CoordinateSets.Turn(state);
        for (int cell = 0, particle = 0; cell < state.SubSwarms; cell++)
        {
            for (int end = particle + state.SubSwarmSize; particle < end; particle++)
            {
                ReadOnlySpan<int> set = sets.Order(state, particle)[turn];
                ReadOnlySpan<double> guide = ring.Guide(state, particle);
                foreach (int d in set)
                {
                    (InSet[particle, d], Guides[particle, d]) = (1, guide[d]);
                }

                switch (automata.Chosen[particle])
                {
                    case ClaBbpsoOperator.Gaussian:
                        DrawDeviates(state, particle, set, normals, ref state.RandomOf(cell));
                        break;
                    case ClaBbpsoOperator.Covariance:
                        Guides.Write(particle, guide);
                        break;
                    case ClaBbpsoOperator.SampleCovariance:
                        DrawNearby(state, particle, set, normals, ring.Informants(state, cell, particle));
                        break;
                }
            }
        }
    }

    [Kernel]
    private static void EmptySets(Span<double> inSet) => inSet.Clear();

    // The mean is inside the box and the deviation at most its width, so at least a third of the draws land.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawDeviates(
        SwarmState state, int particle, ReadOnlySpan<int> set, ParticleField normals, ref RandomStream random)
    {
        foreach (int d in set)
        {
            (double best, double guide, double z) =
                (state.PersonalBests[particle, d], Guides[particle, d], normals[particle, d]);
            while (ClaBbpso.Gaussian(best, guide, z, inSet: 1) is var x && (x < state.Lower[d] || x > state.Upper[d]))
            {
                z = random.NextNormal();
            }

            Deviates[particle, d] = z;
        }
    }

    // With one normal z for each of K points y, mean + Σ z (y - mean) / √K has their sample covariance, singular or
    // not (eqs. 12 and 13). The sums are of offsets from the particle's best, so that they keep their digits.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawNearby(
        SwarmState state, int particle, ReadOnlySpan<int> set, ParticleField normals, ReadOnlySpan<int> points)
    {
        ParticleField bests = state.PersonalBests;
        double share = 1.0 / points.Length;
        foreach (int d in set)
        {
            (double own, double offsets, double weighted, double weights) = (bests[particle, d], 0, 0, 0);
            for (int k = 0; k < points.Length; k++)
            {
                (double offset, double z) = (bests[points[k], d] - own, normals[particle, k]);
                offsets += offset;
                weighted += z * offset;
                weights += z;
            }

            double mean = offsets * share;
            NearbySteps[particle, d] = mean + (weighted - weights * mean) * Math.Sqrt(share);
        }
    }
}
