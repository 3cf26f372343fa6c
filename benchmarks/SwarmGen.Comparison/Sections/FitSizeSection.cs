using SwarmGen.Comparison.Fits;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>How the time and the memory of one default fit grow with its data.</summary>
internal sealed class FitSizeSection() : Section("fit-size")
{
    private const string Seconds = "Time";
    private const string Passes = "Evaluations";
    private const string Bytes = "Bytes a point";

    public override string Page => "fitting.md";

    public override InstructionSet[] InstructionSets => [InstructionSet.Available[0]];

    public override IEnumerable<Reading> Measure()
    {
        _ = Fit(points: 1000);
        return [.. ((int[])[10_000, 100_000, 1_000_000]).SelectMany(Fit)];
    }

    public override Table Tabulate(Results[] results)
    {
        Results set = results[0];
        var table = new Table("Points", Seconds, Passes, Bytes);
        foreach (string size in set.Works)
        {
            table.Add(
                size, Time(set[size, Seconds].Amount), $"{set[size, Passes].Amount}", $"{set[size, Bytes].Amount:F0}");
        }

        return table;
    }

    private static Reading[] Fit(int points)
    {
        var random = new Random(1);
        double[] x = [.. Enumerable.Range(0, points).Select(i => 10.0 * i / points)];
        double[] y = [.. x.Select(t => 2 * Math.Exp(-0.3 * t) + 1 + 0.2 * (random.NextDouble() - 0.5))];
        var space = new SearchSpace([0, 0, -10], [100, 10, 10]);

        (double start, long allocated) = (NistFit.Now(), GC.GetTotalAllocatedBytes(precise: true));
        FitResult fit = Swarm.Fit((t, p) => p[0] * Math.Exp(-p[1] * t) + p[2], x, y, space);
        (double seconds, double bytes) = (NistFit.Now() - start, GC.GetTotalAllocatedBytes(precise: true) - allocated);

        string size = $"{points:N0}";
        return Math.Abs(fit.Position[1] - 0.3) < 5 * fit.StandardErrors[1]
            ? [new(size, Seconds, seconds), new(size, Passes, fit.Evaluations), new(size, Bytes, bytes / points)]
            : throw new ComparisonException($"The fit to {size} points is wrong: {fit}");
    }
}
