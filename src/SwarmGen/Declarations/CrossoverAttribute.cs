namespace SwarmGen;

/// <summary>
/// Binomial crossover: a coordinate takes the <see cref="SampleAttribute">[Sample]</see>'s result with some chance, and
/// otherwise the parent's value. One coordinate, chosen at random, always takes the result.
/// </summary>
/// <remarks>A parameter of the sample that is named <c>parent</c> receives the parent's value.</remarks>
/// <param name="rate">The chance: a coefficient, as <see cref="SwarmAttribute"/> describes.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CrossoverAttribute(object rate) : Attribute
{
    /// <summary>The chance, or its value at the start of the run.</summary>
    public object Rate { get; } = rate;

    /// <summary>A coefficient that the chance moves to linearly, as the budget is spent.</summary>
    public object? To { get; set; }

    /// <summary>
    /// <c>nameof</c> an <see cref="Archive"/> from which each particle draws its parent in each generation. Without it,
    /// the parent is the personal best.
    /// </summary>
    public string? Parents { get; set; }
}
