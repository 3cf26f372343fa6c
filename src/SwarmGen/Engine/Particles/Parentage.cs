using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Particles;

/// <summary>What a crossover leaves for the hooks to learn from. Only a swarm with a crossover has it.</summary>
internal sealed class Parentage(Arena arena, TileShape shape)
{
    private readonly StateArray<int> _successes = arena.Array<int>(shape.Capacity);

    /// <summary>The values of the parents of the last move.</summary>
    public ParticleField Values { get; } = arena.Save("values", arena.Field(shape, 1));

    public ParticleField Violations { get; } = arena.Save("violations", arena.Field(shape, 1));

    /// <summary>How many coordinates each particle took from its sample.</summary>
    public ParticleField Crossings { get; } = arena.Save("crossings", arena.Field(shape, 1));

    /// <summary>The particles that were scored, and are no worse than their parents.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Successes(Batch batch)
    {
        int count = batch.Count;
        ReadOnlySpan<double> values = batch.Values.Doubles[..count];
        ReadOnlySpan<double> violations = batch.Violations.Doubles[..count];
        ReadOnlySpan<long> eligible = batch.Eligible.As<long>()[..count];
        ReadOnlySpan<long> pending = batch.Pending.As<long>()[..count];
        ReadOnlySpan<double> parentValues = Values.Doubles[..count];
        ReadOnlySpan<double> parentViolations = Violations.Doubles[..count];
        Span<int> successes = _successes.Span;
        int found = 0;
        for (int i = 0; i < count; i++)
        {
            int fails = Score.OneIfBetter(new(parentValues[i], parentViolations[i]), new(values[i], violations[i]));
            successes[found] = i;
            found += (1 - fails) & (int)(eligible[i] & ~pending[i]);
        }

        return successes[..found];
    }

    /// <summary>Makes each particle's personal best its parent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeBests(Population population)
    {
        population.BestValues.Doubles.CopyTo(Values.Doubles);
        population.BestViolations.Doubles.CopyTo(Violations.Doubles);
    }

    /// <summary>Says that the particles have no parents, as at the start.</summary>
    public void Forget()
    {
        Values.Doubles.Fill(double.NaN);
        Violations.Doubles.Clear();
        Crossings.Doubles.Clear();
    }
}
