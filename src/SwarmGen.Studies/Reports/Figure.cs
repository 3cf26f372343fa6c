using ScottPlot;
using SkiaSharp;

namespace SwarmGen.Studies.Reports;

/// <summary>Panels in two columns, above one legend that they share.</summary>
internal sealed record Figure(string Name, IReadOnlyList<Plot> Panels, IReadOnlyList<string> Legend)
{
    private const int PanelWidth = 450;
    private const int LegendColumns = 4;
    private const int LegendRowHeight = 22;

    private static readonly ScottPlot.Palettes.Category10 Palette = new();

    public int PanelHeight { get; init; } = 270;

    public static Color ColorOf(int series) => Palette.GetColor(series);

    /// <summary>Tells series apart once the colours repeat.</summary>
    public static LinePattern PatternOf(int series) =>
        series < Palette.Colors.Length ? LinePattern.Solid : LinePattern.DenselyDashed;

    /// <summary>Writes a PNG file, and disposes of the panels.</summary>
    public void Save(string path)
    {
        int top = (Panels.Count + 1) / 2 * PanelHeight;
        int height = top + (Legend.Count + LegendColumns - 1) / LegendColumns * LegendRowHeight + 6;
        using var surface = SKSurface.Create(new SKImageInfo(2 * PanelWidth, height));
        SKCanvas canvas = surface.Canvas;
        canvas.Clear(SKColors.White);
        foreach ((int i, Plot panel) in Panels.Index())
        {
            using (panel)
            {
                using var image = SKImage.FromEncodedData(panel.GetImageBytes(PanelWidth, PanelHeight));
                canvas.DrawImage(image, i % 2 * PanelWidth, i / 2 * PanelHeight);
            }
        }

        DrawLegend(canvas, top);
        using SKImage snapshot = surface.Snapshot();
        using SKData png = snapshot.Encode();
        File.WriteAllBytes(path, png.AsSpan());
    }

    private void DrawLegend(SKCanvas canvas, int top)
    {
        using var paint = Paint.NewDisposablePaint();
        foreach ((int i, string name) in Legend.Index())
        {
            float x = 40 + i % LegendColumns * (2 * PanelWidth - 40) / LegendColumns;
            float y = top + (i / LegendColumns + 0.5f) * LegendRowHeight;
            var line = new LineStyle { Color = ColorOf(i), Pattern = PatternOf(i), Width = 3 };
            line.Render(canvas, new PixelLine(x, y, x + 26, y), paint);
            var label = new LabelStyle { Text = name, FontSize = 14, Alignment = Alignment.MiddleLeft };
            label.Render(canvas, new Pixel(x + 32, y), paint);
        }
    }
}
