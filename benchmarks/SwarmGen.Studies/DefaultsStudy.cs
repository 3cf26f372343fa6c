using SwarmGen.Catalogue.Suites;
using SwarmGen.Objectives;

namespace SwarmGen.Catalogue;

/// <summary>The one call on each suite that docs/defaults.md reports.</summary>
internal static class DefaultsStudy
{
    /// <param name="dataFolder">Holds the folders <c>nist</c> and <c>cec2017</c>.</param>
    /// <param name="variants">What to offer besides the one call.</param>
    public static Study Create(string? dataFolder, IEnumerable<string> variants)
    {
        Algorithm[] withBudget = Algorithms(Variant.Default);
        Algorithm[] eitherWay = Algorithms(Variant.Default, $"{Variant.Default}/unlimited");
        return new("defaults", "The one call",
        [
            new("nist", eitherWay, SolvableProblems.Nist(dataFolder), Runs: 25),
            new("fits", eitherWay, MadeFits.All(), Runs: 10),
            new("design", eitherWay, SolvableProblems.Designs(), Runs: 25),
            new("classic", eitherWay, SolvableProblems.Classic(dimension: 10), Runs: 5),
            OnBbob(evaluationsPerVariable: 100),
            OnBbob(1_000),
            OnBbob(10_000),
            OnCec2017(dimension: 10),
            OnCec2017(30),
            new("cec2006", withBudget, SolvableProblems.Cec2006(), Runs: 25) { IsOptional = true },
        ]);

        Algorithm[] Algorithms(params string[] usual) =>
            [.. usual.Union(variants, StringComparer.OrdinalIgnoreCase).Select(Variant.Parse)];

        Experiment OnBbob(int evaluationsPerVariable) => new(
            $"bbob-{evaluationsPerVariable}",
            withBudget,
            [.. Bbob.Functions.Select(f => Problem.Bbob(f, 10, Budget.Evaluations(10 * evaluationsPerVariable)))],
            Runs: 15);

        Experiment OnCec2017(int dimension) => new(
            $"cec2017-{dimension}d",
            withBudget,
            [.. new CecProblems(dataFolder).Of2017(dimension, Budget.Evaluations(10_000 * dimension)).Select(Solvable)],
            Runs: 11)
        {
            TypicalErrorOffset = 0.1,
        };
    }

    private static Problem Solvable(Problem problem) => problem with { Goal = problem.Floor, EndsAtGoal = true };
}
