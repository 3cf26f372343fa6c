using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>Each sub-swarm's latest evaluated points and their scores, in a ring (section 3.3).</summary>
internal sealed class KnowledgeBase
{
    private readonly StateArray<double> _points = new();
    private readonly StateArray<Score> _scores = new();
    private readonly StateArray<long> _recorded = new();
    private int _capacity;
    private int _doublesEach;

    /// <param name="state">The swarm's state.</param>
    /// <param name="capacity">The records that each sub-swarm keeps.</param>
    /// <param name="rows">The rows that <see cref="Points"/> must have, used or not.</param>
    public void Allocate(SwarmState state, int capacity, int rows)
    {
        (_capacity, _doublesEach) = (capacity, rows * state.Dimension);
        state.Allocate(_points, state.SubSwarms * _doublesEach);
        state.Allocate(_scores, state.SubSwarms * capacity);
        state.Allocate(_recorded, state.SubSwarms);
    }

    public int Count(int swarm) => (int)Math.Min(_recorded[swarm], _capacity);

    public Span<double> Points(int swarm) => _points.Span.Slice(swarm * _doublesEach, _doublesEach);

    public Score Score(int swarm, int record) => _scores[swarm * _capacity + record];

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
}
