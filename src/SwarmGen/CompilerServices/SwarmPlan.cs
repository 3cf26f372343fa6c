using System.ComponentModel;

namespace SwarmGen.CompilerServices;

/// <summary>The facts about a declaration that size its state. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SwarmPlan
{
    /// <summary>The contract version that the class was generated for.</summary>
    public required int Contract { get; init; }

    /// <summary>The class's full name, which identifies its checkpoints.</summary>
    public required string Name { get; init; }

    /// <summary>The default number of sub-swarms.</summary>
    public required int SubSwarms { get; init; }

    /// <summary>The default number of particles in each.</summary>
    public required int Particles { get; init; }

    /// <summary>What sizes a swarm whose size can change, or null.</summary>
    public Func<SearchSpace, SwarmOptions, SwarmSize>? Size { get; init; }

    /// <summary>How particles are placed at the start.</summary>
    public Placement Start { get; init; }

    /// <summary>Whether the move has a velocity.</summary>
    public bool HasVelocity { get; init; }

    /// <summary>Whether the move ends with a crossover.</summary>
    public bool HasCrossover { get; init; }

    /// <summary>Whether a tie replaces a personal best.</summary>
    public bool ReplacesOnTie { get; init; }

    /// <summary>The most donors that a particle has in one move, a drawn parent among them.</summary>
    public int Donors { get; init; }

    /// <summary>Whether any donor is a personal best.</summary>
    public bool BestsAreDonors { get; init; }

    /// <summary>The guides that the engine must keep.</summary>
    public Guide[]? Guides { get; init; }

    /// <summary>The hooks that the class implements.</summary>
    public Hooks Hooks { get; init; }

    /// <summary>The number of coefficients that change and are the same for all particles.</summary>
    public int CommonCoefficients { get; init; }

    /// <summary>The number of coefficients that differ between particles.</summary>
    public int IndividualCoefficients { get; init; }

    internal bool Uses(Guide guide) => Guides.AsSpan().Contains(guide);
}
