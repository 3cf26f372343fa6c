namespace SwarmGen;

/// <summary>Keeps each coordinate's velocity within a share of that variable's range, either way.</summary>
/// <param name="share">A positive coefficient, as <see cref="SwarmAttribute"/> describes.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VelocityLimitAttribute(object share) : Attribute
{
    /// <summary>The share of the range.</summary>
    public object Share { get; } = share;
}
