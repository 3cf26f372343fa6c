using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>Each sub-swarm's latest evaluated points and their scores, in a ring (section 3.3).</summary>
[SwarmPart]
internal sealed partial class KnowledgeBase
{
    // Checkpoints hold each ring in whole blocks of this many rows.
    private const int Block = 4;

    private readonly StateArray<double> _points = new();
    private readonly StateArray<Score> _scores = new();
    private readonly StateArray<long> _recorded = new();
    private readonly StateArray<double> _scales = new();
    private readonly ParticleField _match = new();
    private int _capacity;
    private int _doublesEach;

    public void Allocate(SwarmState state, int capacity)
    {
        // A record is a point and a score. A whole block for each also covers the rounding up.
        Limits.Fits(capacity, state.SubSwarms * (state.Dimension + 2L) * Block, nameof(McpsoK.Records));
        (_capacity, _doublesEach) = (capacity, (capacity + Block - 1) / Block * Block * state.Dimension);
        state.Allocate(_points, state.SubSwarms * _doublesEach);
        state.Allocate(_scores, state.SubSwarms * capacity);
        state.Allocate(_recorded, state.SubSwarms);
        state.Allocate(_scales, state.SubSwarms * state.Dimension);
        state.AllocateScratch(_match, 1);
    }

    /// <summary>Counts distances in shares of a sub-swarm's box, so that borrowing does not cap the precision.</summary>
    public void Rescale(int swarm, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, Sensitivity sensitivity)
    {
        for (int d = 0; d < lower.Length; d++)
        {
            _scales[swarm * lower.Length + d] = sensitivity.Weight(d) / Math.Max(upper[d] - lower[d], 1e-300);
        }
    }

    /// <summary>Lends each particle the score of the nearest record within the tolerance, if any (eq. 14).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Lend(SwarmState state, double tolerance)
    {
        for (int swarm = 0, particle = 0; swarm < state.SubSwarms; swarm++)
        {
            int count = (int)Math.Min(_recorded[swarm], _capacity);
            ReadOnlySpan<double> weights = _scales.Span[(swarm * state.Dimension)..];
            LookUp(state, state.ParticlesOf(swarm), Points(swarm), count, weights, tolerance);
            for (int end = particle + state.SubSwarmSize; particle < end; particle++)
            {
                if (_match[particle, 0] is double record and >= 0)
                {
                    state.Lend(particle, _scores[swarm * _capacity + (int)record]);
                }
            }
        }
    }

    /// <summary>Writes the points that have just been scored over the oldest. Borrowed scores are left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Record(SwarmState state)
    {
        for (int swarm = 0, particle = 0; swarm < state.SubSwarms && _capacity > 0; swarm++)
        {
            Span<double> points = Points(swarm);
            ref long recorded = ref _recorded[swarm];
            int next = (int)(recorded % _capacity);
            for (int end = particle + state.SubSwarmSize; particle < end; particle++)
            {
                if (state.WasScored(particle))
                {
                    state.Positions.Read(particle, points[(next * state.Dimension)..]);
                    _scores[swarm * _capacity + next] = state.ScoreOf(particle);
                    next = next + 1 == _capacity ? 0 : next + 1;
                    recorded++;
                }
            }
        }
    }

    // Eq. 15: the record with the least Σ weight |x - x'| within the tolerance, or -1.
    [Kernel]
    private static void LookUp(
        Span<double> match,
        ReadOnlySpan<double> position,
        ReadOnlySpan<double> records,
        int count,
        ReadOnlySpan<double> weights,
        double tolerance)
    {
        ReadOnlySpan<double> weight = weights.Slice(0, position.Length);
        double least = tolerance, nearest = -1;
        for (int r = 0; r < count; r++)
        {
            ReadOnlySpan<double> record = records.Slice(r * position.Length, position.Length);
            double distance = 0;
            for (int d = 0; d < position.Length; d++)
            {
                distance += weight[d] * Math.Abs(position[d] - record[d]);
            }

            nearest = distance <= least ? r : nearest;
            least = distance <= least ? distance : least;
        }

        match[0] = nearest;
    }

    private Span<double> Points(int swarm) => _points.Span.Slice(swarm * _doublesEach, _doublesEach);
}
