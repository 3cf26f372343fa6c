using System.Globalization;

namespace SwarmGen.Studies;

/// <summary>The length of a run.</summary>
public sealed class Budget
{
    private readonly bool _inGenerations;

    private Budget(long count, bool inGenerations)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        Count = count;
        _inGenerations = inGenerations;
    }

    internal long Count { get; }

    /// <summary>A number of evaluations, which is the fair unit for swarms of different sizes.</summary>
    /// <param name="count">At least 1.</param>
    /// <returns>The budget.</returns>
    public static Budget Evaluations(long count) => new(count, inGenerations: false);

    /// <summary>A number of generations.</summary>
    /// <param name="count">At least 1.</param>
    /// <returns>The budget.</returns>
    public static Budget Generations(long count) => new(count, inGenerations: true);

    /// <summary>The count and its unit, as the files of runs give them.</summary>
    /// <returns>Such as <c>2000 evaluations</c>.</returns>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Count} {(_inGenerations ? "generations" : "evaluations")}");

    internal Budget DividedBy(int divisor) => new(Math.Max(1, Count / divisor), _inGenerations);

    internal SwarmOptions Limit(SwarmOptions options) =>
        _inGenerations ? options with { MaxGenerations = Count } : options with { MaxEvaluations = Count };

    internal long SpentBy(RunResult result) => _inGenerations ? result.Generations : result.Evaluations;
}
