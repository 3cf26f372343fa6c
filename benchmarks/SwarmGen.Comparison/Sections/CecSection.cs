using SwarmGen.Objectives;
using SwarmGen.Problems;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>Evaluation of the CEC 2013 suite, beside pagmo's.</summary>
internal sealed class CecSection() : Section("cec")
{
    private const int Dimension = 30;
    private const string Ours = "SwarmGen";
    private const string Pagmo = "pagmo";
    private const string Mean = "Geometric mean";

    public override void Build() => Peer.PagmoCec2013.Build();

    public override IEnumerable<Reading> Measure()
    {
        var race = new Race(rounds: 21);
        var points = new PointSet(Box.Uniform(Dimension, -100, 100));
        foreach (int function in Cec2013.Functions)
        {
            IObjective objective = Cec2013.Synthesize(function, Dimension, seed: 1);
            race.AddRepeats($"F{function}", Ours, PointSet.Count, () => points.ScoreTiles(objective));
        }

        Reading[] readings = [.. race.Run(), .. MeasurePagmo()];
        return readings.Concat(readings.GroupBy(reading => reading.Contender).Select(functions =>
            new Reading(Mean, functions.Key, Math.Exp(functions.Average(reading => Math.Log(reading.Amount))))));
    }

    public override Table Tabulate(Results[] results) => Itemize(results).Only("F1", "F9", Mean);

    public override Table Itemize(Results[] results)
    {
        var table = new Table(["Function", Pagmo, .. results.Each(set => [set.Set.Name, "Speed-up"])]);
        foreach (string work in results[0].Works)
        {
            Reading? pagmo = results[0].Find(work, Pagmo);
            table.Add(
            [
                work, pagmo is null ? "skipped" : Time(pagmo.Amount),
                .. results.Each(set =>
                [
                    Time(set[work, Ours].Amount),
                    pagmo is null ? "" : Times(set.Ratio(work, Pagmo, Ours)),
                ]),
            ]);
        }

        return table;
    }

    private static IEnumerable<Reading> MeasurePagmo() => Peer.PagmoCec2013.Find(InstructionSet.Current) is { } peer
        ? (peer with { Arguments = [$"{Dimension}"] }).Run().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(Tool.Numbers)
            .Select(line => new Reading($"F{line[0]}", Pagmo, line[1] * 1e-9))
        : [];
}
