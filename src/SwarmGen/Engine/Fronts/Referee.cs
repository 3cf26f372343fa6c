using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Particles;
using SwarmGen.Engine.Running;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Fronts;

/// <summary>
/// Ranks a swarm's points by dominance: which join its front, and which replace their personal bests.
/// </summary>
internal sealed class Referee
{
    private readonly Population _population;
    private readonly Batch _batch;
    private readonly ParetoOptimizer _algorithm;
    private readonly ParticleField _bestOutputs;
    private readonly ParticleField _standings;
    private readonly ParticleField _contenders;

    public Referee(Arena arena, Run run, Population population, Batch batch, ParetoOptimizer algorithm)
    {
        (_population, _batch, _algorithm) = (population, batch, algorithm);
        Front = new Front(arena, run);
        Guides.Bind(arena, run.Settings.Options.FrontSize, population.Dimension);
        arena.Save("guides", Guides);
        _bestOutputs = arena.Save("bestOutputs", arena.Field(population.Shape, batch.Outputs.Length));
        _standings = arena.Save("standings", arena.Field(population.Shape, 1));
        _contenders = arena.Field(population.Shape, 1);
    }

    public Front Front { get; }

    /// <summary>The algorithm's own copy of the front, so that nothing it does can spoil the answer.</summary>
    public Archive Guides { get; } = new();

    /// <summary>Whether a point of the last batch joined the front.</summary>
    public bool HasGained { get; private set; }

    public Standing StandingOf(int particle) => (Standing)_standings[particle, 0];

    public void Clear()
    {
        Front.Clear();
        Guides.Truncate(0);
        _standings.Doubles.Clear();
    }

    /// <summary>Gives each particle of the scored batch its standing, and brings the front up to date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Judge()
    {
        HasGained = false;
        Span<double> standings = _standings.Doubles[.._population.Count];
        for (int particle = 0; particle < standings.Length; particle++)
        {
            Standing standing = _batch.IsScored(particle) ? Compare(particle) : Standing.Dominated;
            if (standing != Standing.Dominated && Front.Offer(_batch, particle) is var joined and not Standing.Level)
            {
                (standing, HasGained) = (joined, true);
            }

            standings[particle] = (int)standing;
        }

        Front.CopyTo(Guides);
    }

    /// <summary>Applies the algorithm's rule, and gives the mask of the positions that may become bests.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ParticleField ChooseContenders()
    {
        Span<long> contenders = _contenders.As<long>();
        Span<double> values = _batch.Values.Doubles;
        for (int subSwarm = 0, particle = 0; subSwarm < _population.SubSwarms; subSwarm++)
        {
            int? objective = _algorithm.SoleObjective(subSwarm);
            for (int end = particle + _population.SubSwarmSize; particle < end; particle++)
            {
                bool contends = _batch.IsScored(particle) && !double.IsNaN(values[particle]);
                if (objective is int sole)
                {
                    values[particle] =
                        contends && double.IsFinite(values[particle])
                            ? _batch.Outputs[particle, sole]
                            : values[particle];
                }
                else if (contends && _algorithm.Replaces(particle))
                {
                    // Any score beats none.
                    _population.BestValues.Doubles[particle] = double.NaN;
                }
                else
                {
                    contends &= double.IsNaN(_population.BestValues.Doubles[particle]);
                }

                contenders[particle] = contends ? -1 : 0;
            }
        }

        return _contenders;
    }

    /// <summary>Keeps the objectives of the positions that have become bests.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void NoteBests()
    {
        ReadOnlySpan<long> improved = _population.Improved.As<long>()[.._population.Count];
        for (int particle = 0; particle < improved.Length; particle++)
        {
            if (improved[particle] != 0)
            {
                _bestOutputs.Write(particle, _batch.Outputs, particle);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Standing Compare(int particle)
    {
        (Score score, Score best) = (_batch.Score(particle), _population.BestScore(particle));
        (bool isBetter, bool isWorse) = (score < best, best < score || double.IsNaN(score.Value));

        // A point without a finite value has no objectives to compare: it failed, or was never evaluated.
        if (score.Violation == best.Violation && double.IsFinite(score.Value) && double.IsFinite(best.Value))
        {
            isBetter = isWorse = false;
            for (int objective = 0; objective < _bestOutputs.Length; objective++)
            {
                (double value, double bestValue) =
                    (_batch.Outputs[particle, objective], _bestOutputs[particle, objective]);
                isBetter |= value < bestValue;
                isWorse |= value > bestValue;
            }
        }

        return isBetter == isWorse ? Standing.Level : isBetter ? Standing.Improved : Standing.Dominated;
    }
}
