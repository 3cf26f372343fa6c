using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Particles;

/// <summary>The particles in order, best first: by their last scores, or by their personal bests.</summary>
internal sealed class Rankings
{
    private readonly Arena _arena;
    private readonly Population _population;
    private Ranking? _ofScores;
    private Ranking? _ofBests;

    public Rankings(Arena arena, Population population, SwarmPlan plan)
    {
        (_arena, _population) = (arena, population);

        // A swarm with no code about single particles has no use for a ranking, so it pays no memory for one.
        if (plan.Hooks != Hooks.None || plan.IndividualCoefficients > 0)
        {
            (_ofScores, _ofBests) = (Create(), Create());
        }
    }

    public ReadOnlySpan<int> ByScore(Batch batch) => Rank(_ofScores ??= Create(), batch.Values, batch.Violations);

    public ReadOnlySpan<int> ByBest() =>
        Rank(_ofBests ??= Create(), _population.BestValues, _population.BestViolations);

    private Ranking Create() => new(_arena, _population.Shape.Capacity);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> Rank(Ranking ranking, ParticleField values, ParticleField violations) =>
        ranking.Of(values.Doubles[.._population.Count], violations.Doubles[.._population.Count]);
}
