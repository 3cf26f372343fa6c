using Spectre.Console;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Reports;

/// <summary>Writes a study's Markdown page and plots, and prints its summaries.</summary>
internal static class Report
{
    public static void Write(
        Study study, IReadOnlyDictionary<RunKey, RunRecord> records, string folder, IAnsiConsole console)
    {
        List<string> blocks = [];
        List<RunRecord> used = [];
        foreach (Experiment experiment in study.Experiments)
        {
            Sample[][] grid = Sample.Grid(experiment, records);
            RunRecord[] runs = [.. grid.SelectMany(row => row).SelectMany(sample => sample.Runs)];
            used.AddRange(runs);

            var tables = new Tables(experiment, grid);
            List<TextTable> summaries = [.. new[] { tables.Summary(), tables.Targets() }.OfType<TextTable>()];
            summaries.ForEach(summary => summary.Print(console));
            TextTable[] all = [.. summaries, .. tables.GroupSummaries(), tables.Details()];
            blocks.AddRange([$"## {TextTable.EscapeMarkdown(experiment.Name)}", Cost(runs)]);
            blocks.AddRange(all.Select(table => table.ToMarkdown()));
            foreach (Figure figure in TargetPlots.Of(experiment, grid).Concat(ErrorPlots.Of(experiment, grid)))
            {
                string file = $"{Uri.EscapeDataString(experiment.Name)}-{figure.Name}.png";
                figure.Save(Path.Combine(folder, file));
                blocks.Add($"![{figure.Name}]({Uri.EscapeDataString(file)})");
            }
        }

        string cost = Cost([.. used.DistinctBy(record => record.Key)]);
        string path = Path.Combine(folder, "report.md");
        string title = $"# {TextTable.EscapeMarkdown(study.Title)}";
        File.WriteAllText(path, string.Join("\n\n", [title, cost, .. blocks]) + '\n');
        console.WriteLine($"{cost} Wrote {path}");
    }

    private static string Cost(RunRecord[] runs) =>
        $"{runs.Length:N0} runs, {TextTable.Number(runs.Sum(run => run.Seconds))} s of processor time.";
}
