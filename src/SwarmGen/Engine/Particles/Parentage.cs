namespace SwarmGen;

/// <summary>What a crossover leaves for the hooks to learn from. Only a swarm with a crossover has it.</summary>
internal sealed class Parentage(Arena arena, TileShape shape)
{
    /// <summary>The values of the parents of the last move.</summary>
    public ParticleField Values { get; } = arena.Save("values", arena.Field(shape, 1));

    public ParticleField Violations { get; } = arena.Save("violations", arena.Field(shape, 1));

    /// <summary>How many coordinates each particle took from its sample.</summary>
    public ParticleField Crossings { get; } = arena.Save("crossings", arena.Field(shape, 1));

    /// <summary>Makes each particle's personal best its parent.</summary>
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
