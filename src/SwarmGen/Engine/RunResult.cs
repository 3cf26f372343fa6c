using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;

namespace SwarmGen;

/// <summary>Where a run stands. The point itself is <see cref="SwarmOptimizer.BestPosition"/>.</summary>
public readonly record struct RunResult
{
    /// <summary>The best value, or positive infinity if no point has had a value other than NaN.</summary>
    public double Value { get; internal init; }

    /// <summary>
    /// The sum of the amounts by which the best point breaks its constraints, or positive infinity if there is no
    /// best point.
    /// </summary>
    public double Violation { get; internal init; }

    /// <summary>Whether there is a best point and it meets every constraint.</summary>
    public bool IsFeasible => Violation == 0;

    /// <summary>The number of points that the objective has scored.</summary>
    public long Evaluations { get; internal init; }

    /// <summary>The number of generations begun. The evaluation of the run's starting positions is not one.</summary>
    public long Generations { get; internal init; }

    /// <summary>Why the run is not going on.</summary>
    public StopReason StopReason { get; internal init; }

    /// <summary>
    /// Whether the last call had no time to score anything, so that the best point is an earlier call's. After
    /// <see cref="SwarmOptimizer.Track"/> it then has no <see cref="Value"/> yet.
    /// </summary>
    public bool IsStale { get; internal init; }

    /// <summary>Whether some point has had a value other than NaN.</summary>
    internal bool HasValue { get; init; }

    // Staleness is rare, so it is shown only when it holds.
    [SuppressMessage("CodeQuality", "IDE0051", Justification = "The record's ToString calls it.")]
    private bool PrintMembers(StringBuilder builder)
    {
        builder
            .Append(CultureInfo.CurrentCulture, $"Value = {Value}, Violation = {Violation}, ")
            .Append(CultureInfo.CurrentCulture, $"IsFeasible = {IsFeasible}, ")
            .Append(CultureInfo.CurrentCulture, $"Evaluations = {Evaluations}, Generations = {Generations}, ")
            .Append(CultureInfo.CurrentCulture, $"StopReason = {StopReason}{(IsStale ? ", IsStale = True" : "")}");
        return true;
    }
}
