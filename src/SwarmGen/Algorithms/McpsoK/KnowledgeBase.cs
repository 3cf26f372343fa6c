using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>Each sub-swarm's latest evaluated points and their scores, in a ring (section 3.3).</summary>
[SwarmPart]
internal sealed partial class KnowledgeBase
{
    // Checkpoints hold each ring in whole blocks of this many rows.
    private const int Block = 4;

    // The records that are measured at a time.
    private const int Page = 64;

    private readonly StateArray<double> _points = new();
    private readonly StateArray<Score> _scores = new();
    private readonly StateArray<long> _recorded = new();
    private readonly StateArray<double> _scales = new();
    private readonly ParticleField _distances = new();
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
        state.AllocateScratch(_distances, Page);
        state.AllocateScratch(_match, 2);
    }

    /// <summary>Counts distances in shares of a sub-swarm's box, so borrowing does not cap the precision.</summary>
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
        BeginMatching(state, .., tolerance);
        for (int swarm = 0, particle = 0, n = state.Dimension; swarm < state.SubSwarms; swarm++)
        {
            Range members = state.ParticlesOf(swarm);
            int count = (int)Math.Min(_recorded[swarm], _capacity);
            for (int first = 0; first < count; first += Page)
            {
                // Eq. 15: Σ ω |x - x'| / B.
                int records = Math.Min(Page, count - first);
                ReadOnlySpan<double> page = Points(swarm).Slice(first * n, records * n);
                ReadOnlySpan<double> scales = _scales.Span.Slice(swarm * n, n);
                state.Positions.DistancesTo(members, page, scales, squared: false, _distances);
                MatchNearest(state, members, first, records);
            }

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

    // A match is the nearest record within the tolerance, or -1, and the distance to beat.
    [Kernel]
    private static void BeginMatching(Span<double> match, double tolerance) => (match[0], match[1]) = (-1, tolerance);

    [Kernel]
    private static void MatchNearest(Span<double> match, ReadOnlySpan<double> distances, int first, int records)
    {
        double nearest = match[0], least = match[1];
        for (int r = 0; r < records; r++)
        {
            double distance = distances[r];
            nearest = distance <= least ? first + r : nearest;
            least = distance < least ? distance : least;
        }

        (match[0], match[1]) = (nearest, least);
    }

    private Span<double> Points(int swarm) => _points.Span.Slice(swarm * _doublesEach, _doublesEach);
}
