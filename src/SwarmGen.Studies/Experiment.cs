using System.Collections.Immutable;

namespace SwarmGen.Studies;

/// <summary>Algorithms × problems × seeds.</summary>
/// <param name="Name">Its name on the command line and in the report.</param>
/// <param name="Algorithms">The first is tested against each of the others.</param>
/// <param name="Problems">What each algorithm is run on.</param>
/// <param name="Runs">The number of seeds, which count from 1.</param>
public sealed record Experiment(
    string Name, IReadOnlyList<Algorithm> Algorithms, IReadOnlyList<Problem> Problems, int Runs)
{
    /// <summary>The test for each problem; by default, the rank-sum test.</summary>
    public SignificanceTest Test { get; init; }

    /// <summary>Whether it runs only when it is asked for by name.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The names of the problems to plot; by default, the first four.</summary>
    public IReadOnlyList<string> Plotted { get; init; } = [];

    /// <summary>What the figures given to <see cref="Publishing"/> are; by default, <c>mean</c>.</summary>
    public string PublishedStatistic { get; init; } = "mean";

    /// <summary>Added to each median in the typical error, so that differences far below it do not count.</summary>
    public double TypicalErrorOffset { get; init; }

    internal ImmutableDictionary<(string Algorithm, string Problem), double> Published { get; init; } = [];

    /// <summary>Adds published errors, for the report to show beside the measured ones.</summary>
    /// <param name="algorithm">The algorithm that they were published for.</param>
    /// <param name="figures">One for each of <see cref="Problems"/>, in order.</param>
    /// <returns>A copy of the experiment, with the figures.</returns>
    /// <exception cref="ArgumentException">The figures are too few or too many.</exception>
    public Experiment Publishing(Algorithm algorithm, params double[] figures)
    {
        ArgumentNullException.ThrowIfNull(algorithm);
        ArgumentNullException.ThrowIfNull(figures);
        if (figures.Length != Problems.Count)
        {
            throw new ArgumentException(
                $"{Name} has {Problems.Count} problems, but {algorithm.Name} has {figures.Length} figures.",
                nameof(figures));
        }

        return this with
        {
            Published = Published.SetItems(
                Problems.Select((problem, i) => KeyValuePair.Create((algorithm.Name, problem.Name), figures[i]))),
        };
    }
}
