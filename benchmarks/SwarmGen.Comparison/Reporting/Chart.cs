using ScottPlot;

namespace SwarmGen.Comparison;

/// <summary>The README's bar chart.</summary>
internal static class Chart
{
    private static readonly string Image = Path.Combine(Checkout.Root, "docs", "images", "speed.png");

    public static void Draw(string title, string axis, IReadOnlyList<(string Name, double Value, bool IsOurs)> bars)
    {
        using var plot = new Plot();
        double[] positions = [.. bars.Select((_, index) => -1.0 * index)];
        Bar[] shapes = [.. bars.Zip(positions, (bar, position) => new Bar
        {
            Position = position,
            Value = bar.Value,
            Label = $"{bar.Value:0.0}",
            LabelOffset = 8,
            Size = 0.7,
            LineWidth = 0,
            FillColor = Color.FromHex(bar.IsOurs ? "#1f6feb" : "#9aa4b0"),
            Orientation = Orientation.Horizontal,
        })];
        plot.Add.Bars(shapes).ValueLabelStyle.FontSize = 22;

        plot.Title(title, size: 26);
        plot.XLabel(axis, size: 22);
        plot.Axes.Left.SetTicks(positions, [.. bars.Select(bar => bar.Name)]);
        plot.Axes.Left.MajorTickStyle.Length = 0;
        plot.Axes.Left.TickLabelStyle.FontSize = 22;
        plot.Axes.Left.TickLabelStyle.OffsetX = -6;
        plot.Axes.Bottom.TickLabelStyle.FontSize = 20;
        plot.Axes.Bottom.Label.Bold = false;
        plot.Axes.Top.FrameLineStyle.Width = 0;
        plot.Axes.Right.FrameLineStyle.Width = 0;
        plot.Axes.SetLimits(0, 1.12 * bars.Max(bar => bar.Value), positions[^1] - 0.6, 0.6);
        plot.HideGrid();
        plot.Layout.Fixed(new PixelPadding(left: 340, right: 30, bottom: 90, top: 70));

        Directory.CreateDirectory(Path.GetDirectoryName(Image)!);
        plot.SavePng(Image, width: 1400, height: 160 + 56 * bars.Count);
    }
}
