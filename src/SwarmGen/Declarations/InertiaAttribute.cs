namespace SwarmGen;

/// <summary>Carries <c>weight * velocity</c> into the new velocity. Without it, nothing carries over.</summary>
/// <param name="weight">A coefficient, as <see cref="SwarmAttribute"/> describes.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class InertiaAttribute(object weight) : Attribute
{
    /// <summary>The weight, or its value at the start of the run.</summary>
    public object Weight { get; } = weight;

    /// <summary>A coefficient that the weight moves to linearly, as the budget is spent.</summary>
    public object? To { get; set; }
}
