using System.Globalization;

namespace SwarmGen;

/// <summary>The answer of a one-call search with <see cref="Swarm"/>.</summary>
public sealed class Solution
{
    private readonly RunResult _result;

    internal Solution(ReadOnlySpan<double> position, RunResult result)
    {
        Position = position.ToArray();
        _result = result;
    }

    /// <summary>The best point, in an array of its own.</summary>
    public double[] Position { get; }

    /// <inheritdoc cref="RunResult.Value"/>
    public double Value => _result.Value;

    /// <inheritdoc cref="RunResult.Violation"/>
    public double Violation => _result.Violation;

    /// <inheritdoc cref="RunResult.IsFeasible"/>
    public bool IsFeasible => _result.IsFeasible;

    /// <inheritdoc cref="RunResult.Evaluations"/>
    public long Evaluations => _result.Evaluations;

    /// <inheritdoc cref="RunResult.StopReason"/>
    public StopReason StopReason => _result.StopReason;

    /// <summary>The value, the point, and how the search ended.</summary>
    /// <returns>One line, in the invariant culture.</returns>
    public override string ToString()
    {
        string point = string.Join(", ", Position.Select(static x => x.ToString(CultureInfo.InvariantCulture)));
        string infeasible = IsFeasible ? "" : "infeasible, ";
        return FormattableString.Invariant($"{Value} at ({point}); {infeasible}{Evaluations} evaluations, {StopReason}");
    }
}
