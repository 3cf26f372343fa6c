namespace SwarmGen;

/// <summary>Adds a method's result to each coordinate's velocity. The method is lifted into the fused move.</summary>
/// <remarks>
/// Its parameters are doubles, and their names say what they receive: <c>position</c>, <c>velocity</c>,
/// <c>lower</c>, <c>upper</c>, <c>sigma</c>, <c>progress</c>, <c>generation</c>, a <see cref="Guide"/> such as
/// <c>personalBest</c>, a fresh draw for a name that starts with <c>uniform</c> or <c>normal</c>, or the class's own
/// <see cref="ParticleField"/>, coefficient or <see cref="StateArray{T}"/> of that name. A
/// <see cref="DonorAttribute">[Donor]</see> may have any name.
/// </remarks>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class TermAttribute : Attribute
{
    /// <inheritdoc cref="AttractAttribute.Stages"/>
    public int[]? Stages { get; set; }

    /// <inheritdoc cref="AttractAttribute.When"/>
    public string? When { get; set; }
}
