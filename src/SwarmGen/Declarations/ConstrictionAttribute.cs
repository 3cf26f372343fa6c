namespace SwarmGen;

/// <summary>Multiplies the whole new velocity, inertia and terms alike, by a factor.</summary>
/// <param name="factor">A coefficient, as <see cref="SwarmAttribute"/> describes.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ConstrictionAttribute(object factor) : Attribute
{
    /// <summary>The factor.</summary>
    public object Factor { get; } = factor;
}
