using ScottPlot;
using ScottPlot.TickGenerators;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Reports;

/// <summary>The figures of errors and traces, each with a panel for each plotted problem.</summary>
internal static class ErrorPlots
{
    private static readonly double[] BudgetPercents =
        [.. Enumerable.Range(0, RunRecord.TraceSteps + 1).Select(step => 100.0 * step / RunRecord.TraceSteps)];

    public static IEnumerable<Figure> Of(Experiment experiment, Sample[][] grid)
    {
        Sample[][] rows = Panel.Chosen(experiment, grid);
        string[] names = [.. experiment.Algorithms.Select(algorithm => algorithm.Name)];

        yield return Traces("convergence", "Error", RunRecord.ErrorTrace);
        yield return new("boxes", [.. rows.Select(Boxes)], Legend: []) { PanelHeight = 100 + 18 * names.Length };
        yield return Traces("diversity", "Diversity", RunRecord.DiversityTrace);
        if (experiment.Algorithms[0].Gauges is [_, ..] gauges)
        {
            yield return new("gauges", [.. rows.Select(row => Gauges(row[0]))], [.. gauges.Select(each => each.Name)]);
        }

        Figure Traces(string name, string label, int trace) =>
            new(name, [.. rows.Select(row => Curves(row, label, trace))], names);
    }

    private static Plot Curves(Sample[] row, string label, int trace) =>
        Curves(row[0].Problem, label, [.. row.Select(sample => new Band(sample, trace))], allowLogarithmic: true);

    private static Plot Gauges(Sample sample)
    {
        Band[] bands = [.. sample.Algorithm.Gauges.Select((_, i) => new Band(sample, RunRecord.FirstGaugeTrace + i))];
        bool areShares = bands.All(band => band.Upper.Max() <= 1);
        return Curves(sample.Problem, areShares ? "Share" : "Value", bands, allowLogarithmic: !areShares);
    }

    private static Plot Curves(Problem problem, string label, Band[] bands, bool allowLogarithmic)
    {
        var scale = new Scale(bands.SelectMany(band => band.Lower.Concat(band.Upper)), allowLogarithmic);
        Plot plot = Panel.For(problem, "Budget spent (%)", label);
        foreach ((int i, Band band) in bands.Index())
        {
            var fill = plot.Add.FillY(BudgetPercents, scale.Place(band.Lower), scale.Place(band.Upper));
            fill.FillColor = Figure.ColorOf(i).WithAlpha(0.18);
            fill.LineWidth = 0;
        }

        plot.AddLines(bands.Select(band => (BudgetPercents, scale.Place(band.Median))));
        scale.Label(plot.Axes.Left);
        plot.Axes.Margins(0, 0.05);
        return plot;
    }

    // Boxes lie on their sides to leave room for the names. Whiskers reach the best and the worst run.
    private static Plot Boxes(Sample[] row)
    {
        var scale = new Scale(row.SelectMany(sample => sample.Errors));
        var names = new NumericManual();
        Plot plot = Panel.For(row[0].Problem, "Final error", "");
        foreach ((int i, Sample sample) in row.Index())
        {
            double At(double share) => scale.Place(Sample.Quantile(sample.Errors, share));

            names.AddMajor(-i, sample.Algorithm.Name);
            plot.Add.Line(At(0), -i, At(1), -i).Color = Colors.Gray;
            var box = plot.Add.Rectangle(At(0.25), At(0.75), -i - 0.3, -i + 0.3);
            box.FillColor = box.LineColor = Figure.ColorOf(0).Lighten(0.4);
            var median = plot.Add.Line(At(0.5), -i - 0.38, At(0.5), -i + 0.38);
            (median.Color, median.LineWidth) = (Colors.Black, 2);
        }

        scale.Label(plot.Axes.Bottom);
        plot.Axes.Left.TickGenerator = names;
        plot.Axes.Margins(0.06, 0.04);
        return plot;
    }

    /// <summary>A trace's quartiles over the runs.</summary>
    private sealed class Band(Sample sample, int trace)
    {
        public double[] Lower { get; } = sample.Trace(trace, 0.25);

        public double[] Median { get; } = sample.Trace(trace, 0.5);

        public double[] Upper { get; } = sample.Trace(trace, 0.75);
    }
}
