using System.Collections.Immutable;

namespace SwarmGen.Studies;

/// <summary>Algorithms × problems × seeds from 1. The first algorithm is tested against each of the others.</summary>
internal sealed record Experiment(
    string Name, IReadOnlyList<Algorithm> Algorithms, IReadOnlyList<Problem> Problems, int Runs)
{
    public const int QuickRuns = 6;
    public const int QuickDivisor = 25;

    public SignificanceTest Test { get; init; } = SignificanceTest.RankSum;

    /// <summary>Whether it runs only when it is asked for by name.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The problems to plot; by default, the first few.</summary>
    public IReadOnlyList<string> Plotted { get; init; } = [];

    /// <summary>The statistic that <see cref="Published"/> holds.</summary>
    public string PublishedStatistic { get; init; } = "mean";

    public ImmutableDictionary<(string Algorithm, string Problem), double> Published { get; private init; } = [];

    /// <summary>Adds the paper's figures for one algorithm, in the order of the problems.</summary>
    public Experiment Publishing(Algorithm algorithm, params double[] figures) => this with
    {
        Published = Published.AddRange(
            Problems.Select((problem, i) => KeyValuePair.Create((algorithm.Name, problem.Name), figures[i]))),
    };

    /// <summary>A rehearsal, too short to be set beside the paper.</summary>
    public Experiment Quick() => this with
    {
        Runs = Math.Min(Runs, QuickRuns),
        Published = [],
        Problems = [.. Problems.Select(problem => problem with { Budget = Shorten(problem.Budget) })],
    };

    private static Budget Shorten(Budget budget) => budget with { Count = Math.Max(1, budget.Count / QuickDivisor) };
}
