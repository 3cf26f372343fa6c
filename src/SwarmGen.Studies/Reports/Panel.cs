using ScottPlot;

namespace SwarmGen.Studies.Reports;

/// <summary>What the plots of every figure have in common.</summary>
internal static class Panel
{
    private const int DefaultCount = 4;

    /// <summary>The rows of the problems that the experiment wants plotted, or else the first few.</summary>
    public static Sample[][] Chosen(Experiment experiment, Sample[][] grid) =>
        grid.Where(row => experiment.Plotted.Contains(row[0].Problem.Name)).ToArray() is [_, ..] named
            ? named
            : [.. grid.Take(DefaultCount)];

    public static Plot For(Problem problem, string bottom, string left) =>
        Titled($"{problem.Name}, {problem.Space.Dimension}-D", bottom, left);

    public static Plot Titled(string title, string bottom, string left)
    {
        var plot = new Plot();
        plot.Title(title, size: 14);
        plot.XLabel(bottom, size: 13);
        plot.YLabel(left, size: 13);
        plot.Axes.Bottom.Label.Bold = plot.Axes.Left.Label.Bold = false;
        return plot;
    }

    /// <summary>Draws a line for each entry of the legend. The first is drawn last, so that nothing hides it.</summary>
    public static void AddLines(this Plot plot, IEnumerable<(double[] Xs, double[] Ys)> series)
    {
        foreach ((int i, (double[] xs, double[] ys)) in series.Index().Reverse().Where(each => each.Item.Xs is not []))
        {
            var line = plot.Add.ScatterLine(xs, ys, Figure.ColorOf(i));
            line.LineWidth = 2;
            line.LinePattern = Figure.PatternOf(i);
            line.MarkerSize = xs is [_] ? 6 : 0;
        }
    }
}
