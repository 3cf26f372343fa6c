using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

// The four operators (section 3.2). The move, in lanes, is operator B, and puts every other particle on its personal
// best. A, C and D then change two or three of its coordinates, which is too few to be worth lanes.
public sealed partial class ClaBbpso
{
    // The point that a particle is drawn to, for the kernels: its guide, or at a cycle's end its best neighbour.
    private readonly ParticleField _guide = new();

    // Operator B (eq. 8).
    [Sample]
    private static double Next(double personalBest, double guide, double step, double movesWhole) =>
        movesWhole > 0 ? Midpoint(personalBest, guide) + step : personalBest;

    // Unlike (p + q) / 2, this cannot overflow.
    private static double Midpoint(double best, double guide) => best + 0.5 * (guide - best);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MovesWhole(int particle) => _automata.Chosen[particle] == ClaBbpsoOperator.Covariance ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AimWholeMoves()
    {
        SwarmState state = State;
        ReadOnlySpan<ClaBbpsoOperator> chosen = _automata.Chosen;
        for (int particle = 0; particle < chosen.Length; particle++)
        {
            if (chosen[particle] == ClaBbpsoOperator.Covariance)
            {
                _guide.Write(particle, _ring.Guide(state, particle));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ResampleSets()
    {
        SwarmState state = State;
        ReadOnlySpan<ClaBbpsoOperator> chosen = _automata.Chosen;
        Range turn = CoordinateSets.Turn(state);
        for (int cell = 0, particle = 0; cell < state.SubSwarms; cell++)
        {
            for (int end = particle + state.SubSwarmSize; particle < end; particle++)
            {
                ReadOnlySpan<int> set = _sets.Order(state, particle)[turn];
                switch (chosen[particle])
                {
                    case ClaBbpsoOperator.Gaussian:
                        SampleGaussian(state, cell, particle, set);
                        break;
                    case ClaBbpsoOperator.PartialCovariance:
                        SamplePartialCovariance(state, cell, particle, set);
                        break;
                    case ClaBbpsoOperator.SampleCovariance:
                        SampleNearbyBests(state, cell, particle, set);
                        break;
                }
            }
        }
    }

    // Operator A (eq. 7). The mean is inside the box and the deviation at most its width, so a third of draws land.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SampleGaussian(SwarmState state, int cell, int particle, ReadOnlySpan<int> set)
    {
        ReadOnlySpan<double> guide = _ring.Guide(state, particle);
        foreach (int d in set)
        {
            ref double x = ref state.Positions[particle, d];
            (double mean, double deviation) = (Midpoint(x, guide[d]), Math.Abs(x - guide[d]));
            x = mean + deviation * _normals[particle, d];
            while (x < state.Lower[d] || x > state.Upper[d])
            {
                x = mean + deviation * state.RandomOf(cell).NextNormal();
            }
        }
    }

    // Operator C (eq. 10). Part of a draw from N(0, Σ) is a draw with that part of Σ.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SamplePartialCovariance(SwarmState state, int cell, int particle, ReadOnlySpan<int> set)
    {
        ReadOnlySpan<double> guide = _ring.Guide(state, particle);
        foreach (int d in set)
        {
            ref double x = ref state.Positions[particle, d];
            x = Repaired(state, cell, d, x, Midpoint(x, guide[d]) + _step[particle, d]);
        }
    }

    // Operator D (eqs. 11-13). With one normal z for each of K points y, mean + Σ z (y - mean) / √K has their sample
    // covariance, singular or not. The sums are of offsets from the particle's best, so that they keep their digits.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SampleNearbyBests(SwarmState state, int cell, int particle, ReadOnlySpan<int> set)
    {
        ReadOnlySpan<int> points = _ring.Informants(state, cell, particle);
        double share = 1.0 / points.Length;
        double scale = Math.Sqrt(share);
        foreach (int d in set)
        {
            ref double x = ref state.Positions[particle, d];
            (double offsets, double weighted, double weights) = (0, 0, 0);
            for (int k = 0; k < points.Length; k++)
            {
                (double offset, double z) = (state.PersonalBests[points[k], d] - x, _normals[particle, k]);
                offsets += offset;
                weighted += z * offset;
                weights += z;
            }

            double mean = offsets * share;
            x = Repaired(state, cell, d, x, x + (mean + (weighted - weights * mean) * scale));
        }
    }

    // Eq. 9, which [Boundary] applies to the move.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Repaired(SwarmState state, int cell, int d, double best, double drawn)
    {
        (double lower, double upper) = (state.Lower[d], state.Upper[d]);
        return drawn >= lower && drawn <= upper
            ? drawn
            : best + state.RandomOf(cell).NextUniform() * ((drawn > upper ? upper : lower) - best);
    }
}
