using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

// Looking particles up in the knowledge base (eqs. 14 and 15), each in its own lane.
public sealed partial class McpsoK
{
    // How many coordinates are compared between two chances to give up on a block of records.
    private const int Stretch = 16;

    private readonly KnowledgeBase _knowledge = new();
    private readonly ParticleField _match = new();
    private readonly StateArray<double> _scales = new();

    // Finds the record with the least Σ scale |x - x'| within the tolerance, or -1. The sums only grow, so a block
    // is dropped as soon as all of its records are too far.
    [Kernel]
    private static void LookUp(
        Span<double> match,
        ReadOnlySpan<double> position,
        ReadOnlySpan<double> points,
        int count,
        ReadOnlySpan<double> weights,
        double tolerance)
    {
        int n = position.Length;
        ReadOnlySpan<double> scale = weights.Slice(0, n);
        double least = tolerance, nearest = -1;
        for (int r = 0; r < count; r += Block)
        {
            ReadOnlySpan<double> a = points.Slice(r * n, n), b = points.Slice((r + 1) * n, n);
            ReadOnlySpan<double> c = points.Slice((r + 2) * n, n), e = points.Slice((r + 3) * n, n);
            double toA = 0, toB = 0, toC = 0, toE = 0;
            for (int start = 0; start < n; start += Stretch)
            {
                double sumA = toA, sumB = toB, sumC = toC, sumE = toE;
                int end = Math.Min(start + Stretch, n);
                for (int d = start; d < end; d++)
                {
                    double x = position[d];
                    sumA += scale[d] * Math.Abs(x - a[d]);
                    sumB += scale[d] * Math.Abs(x - b[d]);
                    sumC += scale[d] * Math.Abs(x - c[d]);
                    sumE += scale[d] * Math.Abs(x - e[d]);
                }

                (toA, toB, toC, toE) = (sumA, sumB, sumC, sumE);
                if (toA > least & toB > least & toC > least & toE > least)
                {
                    break;
                }

                for (int k = 0; end == n && k < Math.Min(Block, count - r); k++)
                {
                    double distance = k == 0 ? toA : k == 1 ? toB : k == 2 ? toC : toE;
                    nearest = distance <= least ? r + k : nearest;
                    least = distance <= least ? distance : least;
                }
            }
        }

        match[0] = nearest;
    }

    private void AllocateKnowledge()
    {
        // A record is a point and a score. A whole block for each also covers the rounding up.
        Limits.Fits(Records, State.SubSwarms * (Dimension + 2L) * Block, nameof(Records));
        _knowledge.Allocate(State, Records, rows: WholeBlocks(Records));
        State.Allocate(_match, 1);
        State.Allocate(_scales, State.SubSwarms * Dimension);
    }

    private Span<double> Scales(int swarm) => _scales.Span.Slice(swarm * Dimension, Dimension);

    // Distances count in shares of the sub-swarm's box, so that borrowing does not cap the precision.
    private void RescaleKnowledge(int swarm)
    {
        Span<double> scales = Scales(swarm);
        for (int d = 0; d < scales.Length; d++)
        {
            double width = _territories.Upper(swarm)[d] - _territories.Lower(swarm)[d];
            scales[d] = _sensitivity.Weight(d) / Math.Max(width, 1e-300);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Borrow(double tolerance)
    {
        SwarmState state = State;
        for (int swarm = 0, particle = 0; swarm < state.SubSwarms; swarm++)
        {
            ReadOnlySpan<double> points = _knowledge.Points(swarm);
            LookUp(state.ParticlesOf(swarm), points, _knowledge.Count(swarm), Scales(swarm), tolerance);
            for (int end = particle + state.SubSwarmSize; particle < end; particle++)
            {
                if (_match[particle, 0] is double record and >= 0)
                {
                    state.Lend(particle, _knowledge.Score(swarm, (int)record));
                }
            }
        }
    }
}
