namespace SwarmGen.Comparison;

/// <summary>A failure whose message is all that the user needs.</summary>
internal sealed class ComparisonException(string message) : Exception(message);
