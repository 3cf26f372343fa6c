namespace SwarmGen;

/// <summary>
/// Makes a method's result each coordinate's next position, in a swarm that has no velocity. Its parameters are
/// named as for <see cref="TermAttribute">[Term]</see>.
/// </summary>
/// <remarks>Of several, a particle follows the first that holds for it. If none does, it stays where it is.</remarks>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SampleAttribute : Attribute
{
    /// <inheritdoc cref="AttractAttribute.Stages"/>
    public int[]? Stages { get; set; }

    /// <inheritdoc cref="AttractAttribute.When"/>
    public string? When { get; set; }
}
