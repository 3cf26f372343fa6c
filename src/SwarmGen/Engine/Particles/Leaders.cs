using System.Runtime.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Particles;

/// <summary>Each sub-swarm's best point. These are copies, so they outlive a forgotten personal best.</summary>
internal sealed class Leaders(Arena arena, int subSwarms, int dimension)
{
    private const int Nobody = -1;

    private readonly StateArray<double> _positions =
        arena.Save("positions", arena.Array<double>(subSwarms * dimension));
    private readonly StateArray<Score> _scores = arena.Save("scores", arena.Array<Score>(subSwarms));
    private readonly Cell<int> _global = arena.Cell<int>("global");
    private readonly StateArray<int> _nominees = arena.Array<int>(subSwarms);
    private bool _nominated;

    /// <summary>The sub-swarm that holds the global best.</summary>
    public int Global => _global.Value;

    public ReadOnlySpan<double> GlobalPosition => Position(Global);

    /// <summary>The greatest of the leaders' values, or NaN while one has none.</summary>
    public double WorstValue
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ReadOnlySpan<Score> scores = _scores.Span;
            double worst = scores[0].Value;
            foreach (Score score in scores[1..])
            {
                worst = Math.Max(worst, score.Value);
            }

            return worst;
        }
    }

    /// <summary>Whether the last update gave any sub-swarm a new best.</summary>
    public bool AnyChanged { get; private set; }

    public ReadOnlySpan<double> Position(int subSwarm) => Row(subSwarm);

    public Score Score(int subSwarm) => _scores[subSwarm];

    /// <summary>Whether the last update gave this sub-swarm a new best.</summary>
    public bool Changed(int subSwarm) => AnyChanged && _nominees[subSwarm] != Nobody;

    public void Forget(ParticleField positions, int subSwarmSize)
    {
        _scores.Span.Fill(SwarmGen.Score.None);
        _global.Value = 0;
        for (int subSwarm = 0; subSwarm < subSwarms; subSwarm++)
        {
            positions.Read(subSwarm * subSwarmSize, Row(subSwarm));
        }
    }

    /// <summary>
    /// Offers a particle as its sub-swarm's best. Offers come in particle order, so the first wins a tie.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Nominate(int subSwarm, int particle, Score score)
    {
        Span<Score> scores = _scores.Span;
        if (!(score < scores[subSwarm]))
        {
            return;
        }

        if (!_nominated)
        {
            _nominated = true;
            _nominees.Span.Fill(Nobody);
        }

        if (score < scores[Global])
        {
            _global.Value = subSwarm;
        }

        scores[subSwarm] = score;
        _nominees[subSwarm] = particle;
    }

    /// <summary>Copies the winning nominees' positions, once each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Adopt(ParticleField positions)
    {
        (AnyChanged, _nominated) = (_nominated, false);
        if (!AnyChanged)
        {
            return;
        }

        ReadOnlySpan<int> nominees = _nominees.Span;
        for (int subSwarm = 0; subSwarm < nominees.Length; subSwarm++)
        {
            if (nominees[subSwarm] != Nobody)
            {
                positions.Read(nominees[subSwarm], Row(subSwarm));
            }
        }
    }

    private Span<double> Row(int subSwarm) => _positions.Span.Slice(subSwarm * dimension, dimension);
}
