namespace SwarmGen.Algorithms;

/// <summary>The box in which each sub-swarm starts an epoch (section 3.2).</summary>
internal sealed class Territories
{
    private readonly StateArray<double> _lower = new();
    private readonly StateArray<double> _upper = new();
    private readonly StateArray<double> _centers = new();
    private readonly StateArray<double> _pull = new();
    private readonly StateArray<Score> _meanScores = new();
    private readonly StateArray<double> _masses = new();
    private readonly StateArray<int> _order = new();
    private int _dimension;

    public Span<double> Lower(int swarm) => Row(_lower, swarm);

    public Span<double> Upper(int swarm) => Row(_upper, swarm);

    public void Allocate(SwarmState state)
    {
        _dimension = state.Dimension;
        state.AllocateScratch(_lower, state.SubSwarms * _dimension);
        state.AllocateScratch(_upper, state.SubSwarms * _dimension);
        state.AllocateScratch(_centers, state.SubSwarms * _dimension);
        state.AllocateScratch(_pull, _dimension);
        state.AllocateScratch(_meanScores, state.SubSwarms);
        state.AllocateScratch(_masses, state.SubSwarms);
        state.AllocateScratch(_order, state.SubSwarms);
    }

    /// <summary>Cuts each variable into cells, more as it matters more, and deals them out.</summary>
    public void Partition(SwarmState state, ReadOnlySpan<double> effects, McpsoKPartition partition, double overlap)
    {
        double reach = partition switch
        {
            McpsoKPartition.Overlapping => overlap / 2,
            McpsoKPartition.Gapped => -overlap / 2,
            _ => 0,
        };
        double greatest = 0;
        foreach (double effect in effects)
        {
            greatest = Math.Max(greatest, effect);
        }

        Span<int> order = _order.Span;
        for (int swarm = 0; swarm < order.Length; swarm++)
        {
            order[swarm] = swarm;
        }

        for (int d = 0; d < effects.Length; d++)
        {
            (double lower, double upper) = (state.StartLower[d], state.StartUpper[d]);
            int cells = (int)Math.Ceiling(order.Length * (effects[d] / greatest));
            double width = (upper - lower) / cells;
            state.RandomOf(0).Shuffle(order);
            for (int swarm = 0; swarm < order.Length; swarm++)
            {
                int cell = order[swarm] % cells;
                Lower(swarm)[d] = cell == 0 ? lower : lower + (cell - reach) * width;
                Upper(swarm)[d] = cell == cells - 1 ? upper : lower + (cell + 1 + reach) * width;
            }
        }
    }

    /// <summary>Takes the box that each sub-swarm fills, stretches it along the others' pull, and widens it.</summary>
    public void Reshape(SwarmState state, double force, double repulsionRadius, double expansion)
    {
        Survey(state);
        for (int swarm = 0; swarm < state.SubSwarms; swarm++)
        {
            ReadOnlySpan<double> pull = PullOn(state, swarm, repulsionRadius);
            Span<double> lower = Lower(swarm), upper = Upper(swarm);
            for (int d = 0; d < pull.Length; d++)
            {
                double from = lower[d] + Math.Min(0, force * pull[d]);
                double to = upper[d] + Math.Max(0, force * pull[d]);
                double margin = (to - from) * (1 - expansion) / (2 * expansion);

                // In this form an overflow, even to NaN, ends on the wall.
                lower[d] = from - margin > state.Lower[d] ? from - margin : state.Lower[d];
                upper[d] = to + margin < state.Upper[d] ? to + margin : state.Upper[d];
            }
        }
    }

    // Each sub-swarm's extent, its centre (eqs. 6 and 7), and its mass by the rank of its mean score.
    private void Survey(SwarmState state)
    {
        int size = state.SubSwarmSize;
        Span<Score> means = _meanScores.Span;
        means.Clear();
        for (int swarm = 0, first = 0; swarm < means.Length; swarm++, first += size)
        {
            for (int d = 0; d < _dimension; d++)
            {
                double origin = state.Positions[first, d];
                (double least, double most, double offset) = (origin, origin, 0);
                for (int particle = first; particle < first + size; particle++)
                {
                    double x = state.Positions[particle, d];
                    (least, most, offset) = (Math.Min(least, x), Math.Max(most, x), offset + (x - origin) / size);
                }

                (Lower(swarm)[d], Upper(swarm)[d], Row(_centers, swarm)[d]) = (least, most, origin + offset);
            }

            for (int particle = first; particle < first + size; particle++)
            {
                (double value, double violation) = state.ScoreOf(particle);
                means[swarm] = new(means[swarm].Value + value / size, means[swarm].Violation + violation / size);
            }
        }

        for (int swarm = 0; swarm < means.Length; swarm++)
        {
            int ahead = 0;
            for (int other = 0; other < means.Length; other++)
            {
                ahead += (other < swarm ? means[other] <= means[swarm] : means[other] < means[swarm]) ? 1 : 0;
            }

            _masses[swarm] = (double)(means.Length - ahead) / means.Length;
        }
    }

    // Eqs. 4 and 5: the mean of ±M (other centre - own centre), which repels within the radius.
    private Span<double> PullOn(SwarmState state, int swarm, double repulsionRadius)
    {
        Span<double> pull = _pull.Span, own = Row(_centers, swarm);
        pull.Clear();
        for (int other = 0; other < state.SubSwarms; other++)
        {
            if (other != swarm)
            {
                ReadOnlySpan<double> center = Row(_centers, other);
                double sign = Distance(state, own, center) < repulsionRadius ? -1 : 1;
                double strength = sign * _masses[other] / (state.SubSwarms - 1);
                for (int d = 0; d < pull.Length; d++)
                {
                    pull[d] += strength * (center[d] - own[d]);
                }
            }
        }

        return pull;
    }

    // The root mean square, in shares of each variable's range.
    private static double Distance(SwarmState state, ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        double sum = 0;
        for (int d = 0; d < from.Length; d++)
        {
            double share = (to[d] - from[d]) / Math.Max(state.Upper[d] - state.Lower[d], double.Epsilon);
            sum += share * share;
        }

        return Math.Sqrt(sum / from.Length);
    }

    private Span<double> Row(StateArray<double> rows, int swarm) => rows.Span.Slice(swarm * _dimension, _dimension);
}
