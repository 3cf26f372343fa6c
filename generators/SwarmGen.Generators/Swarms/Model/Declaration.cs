using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Swarms.Model;

/// <summary>The algorithm, as its attributes state it.</summary>
internal sealed record Declaration
{
    public required int SubSwarms { get; init; }

    public required int Particles { get; init; }

    /// <summary>The method that sizes a swarm whose size can change.</summary>
    public required Source.Member? Size { get; init; }

    /// <summary>A member of <c>Placement</c>.</summary>
    public required string Start { get; init; }

    public required Source? StartVelocity { get; init; }

    public required Coefficient? Inertia { get; init; }

    public required Coefficient? Constriction { get; init; }

    public required Coefficient? VelocityLimit { get; init; }

    public required EquatableArray<Attraction> Attractions { get; init; }

    public required EquatableArray<Term> Terms { get; init; }

    /// <summary>The methods that give the next position, in a swarm without velocity.</summary>
    public required EquatableArray<Term> Samples { get; init; }

    public required Crossover? Crossover { get; init; }

    public required bool ReplacesOnTie { get; init; }

    /// <summary>At least one.</summary>
    public required EquatableArray<Stage> Stages { get; init; }

    /// <summary>A member of <c>Repair</c>.</summary>
    public required string Repair { get; init; }

    /// <summary>A member of <c>Rebound</c>, other than <c>Default</c>.</summary>
    public required string Rebound { get; init; }

    /// <summary>The settable properties that coefficients name, each with the rule that its value must meet.</summary>
    public required EquatableArray<(Source Property, Rule Rule)> Parameters { get; init; }

    public bool HasVelocity => Samples.Count == 0;

    public IEnumerable<Term> Methods => Terms.Concat(Samples);
}

/// <summary>What a number must be. These are also the names of the run-time checks.</summary>
internal enum Rule
{
    Finite,
    NotNegative,
    Positive,
    Chance,
}

/// <param name="Rate">The chance that a coordinate takes the sample.</param>
/// <param name="Parents">The archive that parents are drawn from; null if they are the personal bests.</param>
internal sealed record Crossover(Coefficient Rate, Source.Member? Parents);

internal sealed record Stage(Source Until, Coefficient Sigma);
