using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

// The forces between the particles of a sub-swarm (eqs. 8, 9 and 12). Each lane is a particle, and meets the others
// as plain rows, four at a time, so that four sums are under way at once.
//
// Positions are taken as offsets from the sub-swarm's first particle, in units of each variable's range. Offsets are
// about as small as the sub-swarm, so |a - b|² can be |a|² + |b|² - 2 a·b without losing its digits.
public sealed partial class McpsoK
{
    private const int Block = 4;

    private readonly ParticleField _force = new();
    private readonly ParticleField _offset = new();
    private readonly ParticleField _squaredLength = new();
    private readonly ParticleField _separations = new();
    private readonly ParticleField _spread = new();

    private readonly StateArray<double> _rows = new();
    private readonly StateArray<double> _squaredLengths = new();

    private static int WholeBlocks(int count) => (count + Block - 1) / Block * Block;

    [Kernel]
    private static void Normalize(
        Span<double> offset,
        Span<double> squaredLength,
        ReadOnlySpan<double> position,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        ReadOnlySpan<double> origin)
    {
        double sum = 0;
        for (int d = 0; d < offset.Length; d++)
        {
            double range = upper[d] - lower[d];
            double share = (position[d] - origin[d]) / (range > 0 ? range : 1);
            offset[d] = share;
            sum += share * share;
        }

        squaredLength[0] = sum;
    }

    // The squared distance to each of the sub-swarm's particles, and their sum.
    [Kernel]
    private static void Separate(
        Span<double> separations,
        Span<double> spread,
        ReadOnlySpan<double> offset,
        double squaredLength,
        ReadOnlySpan<double> others,
        ReadOnlySpan<double> otherLengths)
    {
        int n = offset.Length;
        for (int q = 0; q < separations.Length; q += Block)
        {
            ReadOnlySpan<double> a = others.Slice(q * n, n), b = others.Slice((q + 1) * n, n);
            ReadOnlySpan<double> c = others.Slice((q + 2) * n, n), e = others.Slice((q + 3) * n, n);
            double dotA = 0, dotB = 0, dotC = 0, dotE = 0;
            for (int d = 0; d < n; d++)
            {
                double own = offset[d];
                dotA += own * a[d];
                dotB += own * b[d];
                dotC += own * c[d];
                dotE += own * e[d];
            }

            separations[q] = dotA;
            separations[q + 1] = dotB;
            separations[q + 2] = dotC;
            separations[q + 3] = dotE;
        }

        double sum = 0;
        for (int q = 0; q < otherLengths.Length; q++)
        {
            double separation = squaredLength + otherLengths[q] - 2 * separations[q];
            separations[q] = separation;
            sum += separation;
        }

        spread[0] = sum;
    }

    // a = ε / (p - 1) Σ ±m (R / max(r, θ R))² (other - own), which repels within θ R.
    [Kernel]
    private static void Attract(
        Span<double> force,
        Span<double> separations,
        ReadOnlySpan<double> offset,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        ReadOnlySpan<double> others,
        ReadOnlySpan<double> otherMasses,
        double squaredRadius,
        double squaredCore,
        double weight)
    {
        // The separations become the strengths. The rows that fill the last block are zero, and so add nothing.
        double total = 0;
        for (int q = 0; q < otherMasses.Length; q++)
        {
            double softened = separations[q] < squaredCore ? -squaredCore : separations[q];
            double strength = otherMasses[q] * squaredRadius / softened;
            separations[q] = strength;
            total += strength;
        }

        int n = force.Length;
        force.Clear();
        for (int q = 0; q < separations.Length; q += Block)
        {
            ReadOnlySpan<double> a = others.Slice(q * n, n), b = others.Slice((q + 1) * n, n);
            ReadOnlySpan<double> c = others.Slice((q + 2) * n, n), e = others.Slice((q + 3) * n, n);
            double toA = separations[q], toB = separations[q + 1], toC = separations[q + 2], toE = separations[q + 3];
            for (int d = 0; d < n; d++)
            {
                force[d] += toA * a[d] + toB * b[d] + (toC * c[d] + toE * e[d]);
            }
        }

        for (int d = 0; d < n; d++)
        {
            force[d] = (force[d] - total * offset[d]) * weight * (upper[d] - lower[d]);
        }
    }

    private void AllocateForces()
    {
        (int count, int size) = (State.ParticleCount, State.SubSwarmSize);
        int padded = WholeBlocks(size);
        Limits.Fits(padded, Limits.Padded(count), nameof(SwarmOptions.Particles));
        State.Allocate(_force, Dimension);
        State.Allocate(_offset, Dimension);
        State.Allocate(_separations, padded);
        State.Allocate(_squaredLength, 1);
        State.Allocate(_spread, 1);
        State.Allocate(_rows, padded * Dimension);
        State.Allocate(_squaredLengths, size);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ComputeForces()
    {
        SwarmState state = State;
        (int size, int dimension) = (state.SubSwarmSize, state.Dimension);
        Span<double> rows = _rows.Span, lengths = _squaredLengths.Span;
        for (int swarm = 0; swarm < state.SubSwarms && ParticleForce > 0; swarm++)
        {
            (Range particles, int first) = (state.ParticlesOf(swarm), swarm * size);
            state.Positions.Read(first, rows);
            Normalize(particles, origin: rows[..dimension]);
            for (int i = 0; i < size; i++)
            {
                _offset.Read(first + i, rows[(i * dimension)..]);
                lengths[i] = _squaredLength[first + i, 0];
            }

            // R², the mean squared distance from the centre, is half the mean squared distance between particles.
            Separate(particles, rows, lengths);
            double squaredRadius = 0;
            for (int i = 0; i < size; i++)
            {
                squaredRadius += _spread[first + i, 0];
            }

            squaredRadius /= 2.0 * size * size;
            double squaredCore = Math.Max(squaredRadius * ParticleRepulsionRadius * ParticleRepulsionRadius, 1e-300);
            Attract(particles, rows, Weigh(particles), squaredRadius, squaredCore, ParticleForce / (size - 1));
        }
    }
}
