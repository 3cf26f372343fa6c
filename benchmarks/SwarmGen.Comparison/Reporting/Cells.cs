namespace SwarmGen.Comparison;

/// <summary>Figures as the tables show them.</summary>
internal static class Cells
{
    public static string Time(double seconds) => Math.Abs(seconds) switch
    {
        < 1e-6 => $"{Digits(seconds * 1e9)} ns",
        < 1e-3 => $"{Digits(seconds * 1e6)} µs",
        _ => $"{Digits(seconds * 1e3)} ms",
    };

    public static string Time(Reading reading) => $"{Time(reading.Amount)} ±{reading.Spread * 100:0}%";

    public static string Times(double ratio) => $"{Digits(ratio)}x";

    /// <summary>The same cells for each instruction set, side by side.</summary>
    public static IEnumerable<string> Each(this Results[] results, Func<Results, string[]> cells) =>
        results.SelectMany(cells);

    private static string Digits(double value) => Math.Abs(value) switch
    {
        < 10 => $"{value:0.00}",
        < 100 => $"{value:0.0}",
        _ => $"{value:0}",
    };
}
