namespace SwarmGen;

/// <summary>
/// Declares the next part of the run. Each stage gets a move of its own, without the terms that are off.
/// </summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class StageAttribute : Attribute
{
    /// <summary>
    /// The share of the budget spent when the stage ends: a number or <c>nameof</c> a property. The last stage ends
    /// at 1, which is the default.
    /// </summary>
    public object? Until { get; set; }

    /// <summary>
    /// The standard deviation of perturbed guides, in the variables' units: a coefficient, 0 by default.
    /// </summary>
    public object? Sigma { get; set; }
}
