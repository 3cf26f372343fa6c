namespace SwarmGen;

/// <summary>
/// Marks a method <c>double Name(ReadOnlySpan&lt;double&gt; x)</c> of an
/// <see cref="ObjectiveAttribute">[Objective]</see> type as a constraint, which holds where the result is at most
/// zero. NaN breaks it.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class ConstraintAttribute : Attribute
{
    /// <summary>Whether the constraint holds only where the result is within <see cref="Tolerance"/> of zero.</summary>
    public bool Equality { get; set; }

    /// <summary>How far from zero the result of an equality may be; 1e-6 by default.</summary>
    public double Tolerance { get; set; } = 1e-6;
}
