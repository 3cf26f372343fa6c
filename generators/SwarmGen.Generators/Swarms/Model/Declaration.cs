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

    /// <summary>The method that gives the next position, in a swarm without velocity.</summary>
    public required Term? Sample { get; init; }

    /// <summary>At least one.</summary>
    public required EquatableArray<Stage> Stages { get; init; }

    /// <summary>A member of <c>Repair</c>.</summary>
    public required string Repair { get; init; }

    /// <summary>A member of <c>Rebound</c>, other than <c>Default</c>.</summary>
    public required string Rebound { get; init; }

    /// <summary>The settable properties that coefficients name, each with the rule that its value must meet.</summary>
    public required EquatableArray<(Source Property, Rule Rule)> Parameters { get; init; }
}

/// <summary>What a number must be. These are also the names of the run-time checks.</summary>
internal enum Rule
{
    Finite,
    NotNegative,
    Positive,
}

internal sealed record Stage(Source Until, Coefficient Sigma);
