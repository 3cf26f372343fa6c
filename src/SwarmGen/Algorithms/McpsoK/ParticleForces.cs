using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>The forces between the particles of each sub-swarm of <see cref="McpsoK"/> (eqs. 8, 9 and 12).</summary>
/// <remarks>Each lane is a particle, and meets the others as plain rows, in units of each variable's range.</remarks>
[SwarmPart]
internal sealed partial class ParticleForces
{
    private readonly ParticleField _place = new();
    private readonly ParticleField _separations = new();
    private readonly ParticleField _spread = new();
    private readonly StateArray<double> _rows = new();
    private readonly StateArray<double> _masses = new();
    private readonly StateArray<int> _ranked = new();

    /// <summary>a, what the others' forces do to each particle.</summary>
    public ParticleField Accelerations { get; } = new();

    public void Allocate(SwarmState state)
    {
        Limits.Fits(state.SubSwarmSize, Limits.Padded(state.ParticleCount), nameof(SwarmOptions.Particles));
        state.AllocateScratch(Accelerations, state.Dimension);
        state.AllocateScratch(_place, state.Dimension);
        state.AllocateScratch(_separations, state.SubSwarmSize);
        state.AllocateScratch(_spread, 1);
        state.AllocateScratch(_rows, state.SubSwarmSize * state.Dimension);
        state.AllocateScratch(_masses, state.ParticleCount);
        state.AllocateScratch(_ranked, state.SubSwarms);
    }

    /// <param name="state">The swarm's state.</param>
    /// <param name="weight">ε.</param>
    /// <param name="repulsionRadius">θ.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(SwarmState state, double weight, double repulsionRadius)
    {
        Weigh(state);
        Normalize(state, ..);
        int size = state.SubSwarmSize;
        Span<double> rows = _rows.Span;
        for (int swarm = 0, first = 0; swarm < state.SubSwarms; swarm++, first += size)
        {
            Range members = state.ParticlesOf(swarm);
            for (int i = 0; i < size; i++)
            {
                _place.Read(first + i, rows[(i * state.Dimension)..]);
            }

            // R², the mean squared distance from the centre, is half the mean squared distance between particles.
            Separate(state, members, rows);
            double squaredRadius = 0;
            for (int i = 0; i < size; i++)
            {
                squaredRadius += _spread[first + i, 0];
            }

            squaredRadius /= 2.0 * size * size;
            double squaredCore = Math.Max(squaredRadius * repulsionRadius * repulsionRadius, 1e-300);
            Attract(state, members, rows, _masses.Span[members], squaredRadius, squaredCore, weight / (size - 1));
        }
    }

    [Kernel]
    private static void Normalize(
        Span<double> place, ReadOnlySpan<double> position, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        for (int d = 0; d < place.Length; d++)
        {
            double range = upper[d] - lower[d];
            place[d] = position[d] / (range > 0 ? range : 1);
        }
    }

    // r², the squared distance to each of the sub-swarm's particles, and their sum.
    [Kernel]
    private static void Separate(
        Span<double> separations, Span<double> spread, ReadOnlySpan<double> place, ReadOnlySpan<double> others)
    {
        double total = 0;
        for (int q = 0; q < separations.Length; q++)
        {
            ReadOnlySpan<double> other = others.Slice(q * place.Length, place.Length);
            double separation = 0;
            for (int d = 0; d < place.Length; d++)
            {
                double gap = other[d] - place[d];
                separation += gap * gap;
            }

            separations[q] = separation;
            total += separation;
        }

        spread[0] = total;
    }

    // a = ε / (p - 1) Σ ±m (R / max(r, θ R))² (other - own), which repels within θ R.
    [Kernel]
    private static void Attract(
        Span<double> accelerations,
        Span<double> separations,
        ReadOnlySpan<double> place,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        ReadOnlySpan<double> others,
        ReadOnlySpan<double> otherMasses,
        double squaredRadius,
        double squaredCore,
        double weight)
    {
        Span<double> strengths = separations;
        for (int q = 0; q < strengths.Length; q++)
        {
            double softened = separations[q] < squaredCore ? -squaredCore : separations[q];
            strengths[q] = otherMasses[q] * squaredRadius / softened;
        }

        for (int d = 0; d < place.Length; d++)
        {
            double own = place[d], sum = 0;
            for (int q = 0, at = d; q < strengths.Length; q++, at += place.Length)
            {
                sum += strengths[q] * (others[at] - own);
            }

            accelerations[d] = sum * weight * (upper[d] - lower[d]);
        }
    }

    // From 1 for a sub-swarm's best down to 1 / p. The paper takes the value itself, which would favour bad points.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Weigh(SwarmState state)
    {
        Span<int> ranked = _ranked.Span;
        ranked.Clear();
        foreach (int particle in state.Ranking)
        {
            _masses[particle] = (double)(state.SubSwarmSize - ranked[state.SubSwarmOf(particle)]++) / state.SubSwarmSize;
        }
    }
}
