using ScottPlot;

namespace SwarmGen.Studies.Reports;

/// <summary>The figures of what it cost to reach targets, for the problems of an experiment that have them.</summary>
internal static class TargetPlots
{
    private const int Steps = 200;

    public static IEnumerable<Figure> Of(Experiment experiment, Sample[][] grid)
    {
        Sample[][] rows = [.. grid.Where(row => row[0].Problem.Targets.Count > 0)];
        if (rows is [])
        {
            return [];
        }

        string[] names = [.. experiment.Algorithms.Select(algorithm => algorithm.Name)];
        (string Name, Sample[][] Rows)[] groups = [("all functions", rows), .. Sample.Groups(rows)];
        return
        [
            ByGroup("targets-by-evaluations", "Evaluations a variable", Attainment.ByEvaluationsPerVariable),
            ByGroup("targets-by-seconds", "Seconds", Attainment.BySeconds),
            new("expected-running-time", [.. Panel.Chosen(experiment, rows).Select(RunningTimes)], names),
        ];

        Figure ByGroup(string name, string unit, Func<IEnumerable<Sample>, Attainment> measure) => new(
            name,
            [
                .. groups.Select(group => Shares(
                    group.Name, unit, [.. names.Select((_, i) => measure(group.Rows.Select(row => row[i])))])),
            ],
            names);
    }

    private static Plot Shares(string title, string unit, Attainment[] series)
    {
        // A coarse clock can read 0 for a whole run.
        double first = Math.Max(series.Min(each => each.Earliest), 1e-6);
        double last = Math.Max(series.Max(each => each.Longest), 2 * first);
        double[] costs =
            [.. Enumerable.Range(0, Steps).Select(i => first * Math.Pow(last / first, 1.0 * i / Steps)), last];
        var scale = new Scale(costs);
        Plot plot = Panel.Titled(title, unit, "Share of targets reached");
        plot.AddLines(series.Select(each => (scale.Place(costs), Array.ConvertAll(costs, each.ShareWithin))));
        scale.Label(plot.Axes.Bottom);
        plot.Axes.SetLimits(scale.Place(first), scale.Place(last), 0, 1.02);
        return plot;
    }

    // A line ends at the hardest target that any of its runs reached.
    private static Plot RunningTimes(Sample[] row)
    {
        double[] targets = [.. row[0].Problem.Targets];
        double[][] times =
        [
            .. row.Select(sample => Enumerable.Range(0, targets.Length)
                .Select(sample.ExpectedRunningTimeToTarget)
                .TakeWhile(double.IsFinite)
                .ToArray()),
        ];
        (Scale across, Scale up) = (new(targets), new(times.SelectMany(each => each)));
        Plot plot = Panel.For(row[0].Problem, "Target error", "Expected evaluations");
        plot.AddLines(times.Select(each => (across.Place(targets[..each.Length]), up.Place(each))));
        across.Label(plot.Axes.Bottom);
        up.Label(plot.Axes.Left);
        plot.Axes.AutoScale();
        if (targets is [double easiest, .., double hardest])
        {
            plot.Axes.SetLimitsX(across.Place(easiest), across.Place(hardest));
        }

        return plot;
    }
}
