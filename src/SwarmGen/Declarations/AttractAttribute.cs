namespace SwarmGen;

/// <summary>
/// Adds <c>weight * r * (guide - position)</c> to the velocity, with a fresh uniform <c>r</c> for each coordinate.
/// </summary>
/// <param name="guide">
/// A <see cref="SwarmGen.Guide"/>, or <c>nameof</c> a <see cref="ParticleField"/> that the class fills.
/// </param>
/// <param name="weight">A coefficient, as <see cref="SwarmAttribute"/> describes.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class AttractAttribute(object guide, object weight) : Attribute
{
    /// <summary>What the particle is drawn to.</summary>
    public object Guide { get; } = guide;

    /// <summary>The weight, or its value at the start of the run.</summary>
    public object Weight { get; } = weight;

    /// <summary>A coefficient that the weight moves to linearly, as the budget is spent.</summary>
    public object? To { get; set; }

    /// <summary>
    /// Whether each coordinate of the guide is drawn from N(guide, <see cref="StageAttribute.Sigma"/>).
    /// </summary>
    public bool Perturb { get; set; }

    /// <summary>The stages in which the term holds, counted from 0. By default it holds in all.</summary>
    public int[]? Stages { get; set; }

    /// <summary>
    /// <c>nameof</c> a method <c>bool M(int particle)</c> that says for which particles the term holds.
    /// </summary>
    public string? When { get; set; }
}
