namespace SwarmGen;

/// <summary>
/// Makes a partial class a particle swarm: a <see cref="SwarmOptimizer"/> whose move is generated from the class's
/// other attributes.
/// </summary>
/// <remarks>
/// Wherever those attributes take a <i>coefficient</i>, it is a number, <c>nameof</c> a <see langword="double"/>
/// property (read once a generation), or <c>nameof</c> a method <c>double M(int particle)</c> (called once a
/// generation for each particle) or <c>double M(int subSwarm)</c> (for each sub-swarm, if the parameter has that name).
/// </remarks>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SwarmAttribute : Attribute
{
    /// <summary>The number of sub-swarms, unless <see cref="SwarmOptions.SubSwarms"/> overrides it.</summary>
    public int SubSwarms { get; set; } = 1;

    /// <summary>The particles in each sub-swarm, unless <see cref="SwarmOptions.Particles"/> overrides it.</summary>
    public int Particles { get; set; } = 40;

    /// <summary>
    /// <c>nameof</c> a method <c>static SwarmSize M(SearchSpace space, SwarmOptions options)</c>, which takes the place
    /// of <see cref="Particles"/>. The swarm then has one sub-swarm, whose size its hooks may change.
    /// </summary>
    public string? Size { get; set; }

    /// <summary>How the particles are placed when a run starts.</summary>
    public Placement Start { get; set; }

    /// <summary>Whether a point that ties with a personal best replaces it, so that it can cross a plateau.</summary>
    public bool ReplaceOnTie { get; set; }

    /// <summary>
    /// First velocities are uniform within this share of each variable's range, either way: a number or
    /// <c>nameof</c> a property. They are zero by default.
    /// </summary>
    public object? StartVelocity { get; set; }
}
