namespace SwarmGen;

/// <summary>
/// Makes a partial type with a <c>double Evaluate(ReadOnlySpan&lt;double&gt; x)</c> method an <see cref="IObjective"/>
/// that is evaluated in SIMD lanes, several particles at once.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ObjectiveAttribute : Attribute;
