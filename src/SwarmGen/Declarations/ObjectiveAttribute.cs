namespace SwarmGen;

/// <summary>
/// Makes a partial type with a <c>double Evaluate(ReadOnlySpan&lt;double&gt; x)</c> method an <see cref="IObjective"/>
/// that is evaluated in SIMD lanes, several particles at once.
/// </summary>
/// <remarks>
/// With <c>void Evaluate(ReadOnlySpan&lt;double&gt; x, Span&lt;double&gt; f)</c> instead, it is an
/// <see cref="IMultiObjective"/>.
/// </remarks>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ObjectiveAttribute : Attribute
{
    /// <summary>
    /// Whether to make the SIMD twin. When false, the methods are called as they are written, one particle at a time,
    /// and no warning says so. When set to true, the twin runs even where the generator expects it not to gain.
    /// </summary>
    public bool Lift { get; set; } = true;
}
