namespace SwarmGen.Defaults;

/// <summary>Runs variants on problems, and prints a Markdown table with a row for each problem.</summary>
internal static class Comparison
{
    public static void Print(IEnumerable<Problem> problems, Variant[] variants, int runs)
    {
        Console.WriteLine(
            "A cell gives the runs solved, the evaluations per variable spent for each, and the median error.\n");
        Markdown.Header(["Problem", .. variants.Select(variant => variant.Name)]);
        List<Tally[]> rows = [];
        foreach (Problem problem in problems)
        {
            rows.Add([.. variants.Select(variant => Tally.Of(variant, problem, runs))]);
            Markdown.Row([problem.Name, .. rows[^1].Select(tally => tally.Cell)]);
        }

        Summarize($"Solved, of {rows.Count * runs}", tallies => $"{tallies.Sum(tally => tally.Solved)}");
        Summarize("Greatest cost", tallies => $"{tallies.Max(tally => tally.Cost):F0}");
        Summarize(
            "Geometric mean of the errors",
            tallies => $"{Math.Exp(tallies.Average(tally => Math.Log(tally.MedianError))):G2}");

        void Summarize(string title, Func<IEnumerable<Tally>, string> figure) =>
            Markdown.Row([title, .. variants.Select((_, column) => figure(rows.Select(row => row[column])))]);
    }

    private sealed record Tally(int Solved, double Cost, double MedianError)
    {
        public string Cell => $"{Solved}, {Cost:F0}, {MedianError:G2}";

        public static Tally Of(Variant variant, Problem problem, int runs)
        {
            RunOutcome[] outcomes = [.. Enumerable.Range(1, runs).Select(seed => variant.Run(problem, (ulong)seed))];
            int solved = outcomes.Count(outcome => outcome.IsSolved);
            double spent = outcomes.Sum(outcome => (double)outcome.Evaluations) / problem.Space.Dimension;
            double median = outcomes.Select(outcome => outcome.Error).Order().ElementAt(runs / 2);
            return new(solved, spent / solved, Math.Max(median, problem.Target - problem.Minimum));
        }
    }
}
