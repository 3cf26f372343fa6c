using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>The forces between the particles of each sub-swarm of <see cref="McpsoK"/> (eqs. 8, 9 and 12).</summary>
/// <remarks>
/// Positions are taken as offsets from the sub-swarm's first particle, in units of each variable's range. They are then
/// about as small as the sub-swarm, so Σ s (other - own) can be Σ s other - own Σ s without losing its digits.
/// </remarks>
[SwarmPart]
internal sealed partial class ParticleForces
{
    private readonly ParticleField _offset = new();
    private readonly ParticleField _pairs = new();
    private readonly ParticleField _total = new();
    private readonly StateArray<double> _rows = new();
    private readonly StateArray<double> _masses = new();
    private readonly StateArray<int> _ranked = new();

    /// <summary>a, what the others' forces do to each particle.</summary>
    public ParticleField Accelerations { get; } = new();

    public void Allocate(SwarmState state)
    {
        Limits.Fits(state.SubSwarmSize, Limits.Padded(state.ParticleCount), nameof(SwarmOptions.Particles));
        state.AllocateScratch(Accelerations, state.Dimension);
        state.AllocateScratch(_offset, state.Dimension);
        state.AllocateScratch(_pairs, state.SubSwarmSize);
        state.AllocateScratch(_total, 1);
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
        (int size, int dimension) = (state.SubSwarmSize, state.Dimension);
        Span<double> others = _rows.Span;
        for (int swarm = 0, first = 0; swarm < state.SubSwarms; swarm++, first += size)
        {
            Range members = state.ParticlesOf(swarm);
            state.Positions.Read(first, others);
            Normalize(state, members, origin: others[..dimension]);
            for (int i = 0; i < size; i++)
            {
                _offset.Read(first + i, others[(i * dimension)..]);
            }

            _offset.DistancesTo(members, others, weights: [], squared: true, _pairs);
            double squaredRadius = SquaredRadius(state, members);
            double squaredCore = Math.Max(squaredRadius * repulsionRadius * repulsionRadius, 1e-300);
            FindStrengths(state, members, _masses.Span[members], squaredRadius, squaredCore);
            _pairs.Combine(members, others, Accelerations);
        }

        Accelerate(state, .., weight / (size - 1));
    }

    [Kernel]
    private static void Normalize(
        Span<double> offset,
        ReadOnlySpan<double> position,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        ReadOnlySpan<double> origin)
    {
        for (int d = 0; d < offset.Length; d++)
        {
            double range = upper[d] - lower[d];
            offset[d] = (position[d] - origin[d]) / (range > 0 ? range : 1);
        }
    }

    // Eqs. 8 and 9: each pair's r² becomes s = ±m (R / max(r, θ R))², which repels within θ R.
    [Kernel]
    private static void FindStrengths(
        Span<double> pairs, Span<double> total, ReadOnlySpan<double> mass, double squaredRadius, double squaredCore)
    {
        double sum = 0;
        for (int q = 0; q < pairs.Length; q++)
        {
            double strength = mass[q] * squaredRadius / (pairs[q] < squaredCore ? -squaredCore : pairs[q]);
            pairs[q] = strength;
            sum += strength;
        }

        total[0] = sum;
    }

    // Eq. 12: a = ε / (p - 1) Σ s (other - own).
    [Kernel]
    private static void Accelerate(
        Span<double> accelerations,
        double total,
        ReadOnlySpan<double> offset,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        double weight)
    {
        for (int d = 0; d < offset.Length; d++)
        {
            accelerations[d] = (accelerations[d] - total * offset[d]) * weight * (upper[d] - lower[d]);
        }
    }

    [Kernel]
    private static void AddUp(Span<double> total, ReadOnlySpan<double> pairs)
    {
        double sum = 0;
        foreach (double pair in pairs)
        {
            sum += pair;
        }

        total[0] = sum;
    }

    // R², the mean squared distance from the centre, is half the mean squared distance between particles.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SquaredRadius(SwarmState state, Range members)
    {
        AddUp(state, members);
        double sum = 0;
        for (int particle = members.Start.Value; particle < members.End.Value; particle++)
        {
            sum += _total[particle, 0];
        }

        return sum / (2.0 * state.SubSwarmSize * state.SubSwarmSize);
    }

    // From 1 for a sub-swarm's best down to 1 / p. The paper takes the value itself, which would favour bad points.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Weigh(SwarmState state)
    {
        Span<int> ranked = _ranked.Span;
        ranked.Clear();
        foreach (int particle in state.Ranking)
        {
            int ahead = ranked[state.SubSwarmOf(particle)]++;
            _masses[particle] = (double)(state.SubSwarmSize - ahead) / state.SubSwarmSize;
        }
    }
}
