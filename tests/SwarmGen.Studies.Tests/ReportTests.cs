using SwarmGen.Studies.Reports;
using SwarmGen.Studies.Running;
using SwarmGen.Studies.Storage;

namespace SwarmGen.Studies.Tests;

public class ReportTests
{
    [Fact]
    public void Tables_hold_the_statistics_of_the_runs()
    {
        Problem[] problems = [Bench.Bowl, Bench.Bowl with { Name = "Tied" }];
        Experiment experiment = (Bench.Tiny with { Problems = problems }).Publishing(Bench.Slow, 1234.6, 2e-9);
        Dictionary<RunKey, RunRecord> records = new Plan(new("", "", [experiment])).Runs.ToDictionary(
            run => run.Key,
            run => new RunRecord(run.Key, "", ErrorOf(run.Key), 0, Seconds: 0.002) { Traces = [] });
        var tables = new Tables(experiment, Sample.Grid(experiment, records));

        Assert.EndsWith(
            "| Plain | 1.25 |  | 2 |  |  | 3.5 | 2 |\n| Slow | 1.75 | 0.48 | 1 | 1 / 1 / 0 | 1 / 1 / 0 | 35 | 2 |",
            tables.Summary().ToMarkdown());
        Assert.Contains(
            "|  | Slow | 1,235 | 350 | 187 | 350 | 100 | 600 | + (p 0.00507) | + (p 0.0101) | 2 |",
            tables.Details().ToMarkdown());

        var offset = new Tables(experiment with { TypicalErrorOffset = 10 }, Sample.Grid(experiment, records));
        Assert.EndsWith($"| {Math.Sqrt((350 + 10) * (3.5 + 10)):G3} | 2 |", offset.Summary().ToMarkdown());

        static double ErrorOf(RunKey key) => key.Seed * (key is { Algorithm: "Slow", Function: "Sphere" } ? 100.0 : 1);
    }

    [Fact]
    public async Task Names_stay_text_in_the_file_and_the_report_which_shows_every_plot()
    {
        using var bench = new Bench();
        Algorithm odd = Bench.Plain with { Name = "=A1,\"x\"|<b>[red]", Gauges = [new("half", _ => 0.5)] };
        bench.Experiment = Bench.Tiny with { Algorithms = [odd, Bench.Slow with { Name = "'quoted" }] };

        Assert.Equal(0, await bench.Invoke("run toy"));

        Assert.Contains("\n\"'=A1,\"\"x\"\"|<b>[red]\",\"Sphere\",3,", File.ReadAllText(bench.Csv));
        using var file = RunFile.OpenToRead(bench.Csv);
        Assert.Equal(["'quoted", odd.Name], file.Records.Keys.Select(key => key.Algorithm).Distinct().Order());
        string report = File.ReadAllText(bench.PathOf("report.md"));
        Assert.Contains("""| =A1,"x"\|\<b\>\[red\] |""", report);
        Assert.Contains("| half 0.5 |", report);
        Assert.All(["convergence", "boxes", "diversity", "gauges"], kind =>
        {
            Assert.Contains($"](tiny-{kind}.png)", report);
            Assert.Equal("PNG"u8.ToArray(), File.ReadAllBytes(bench.PathOf($"tiny-{kind}.png"))[1..4]);
        });
    }

    [Theory]
    [InlineData("1. first", @"1\. first")]
    [InlineData("- item", @"\- item")]
    [InlineData("https://example.com\n# x", @"https\://example.com \# x")]
    [InlineData("-1.5", "-1.5")]
    public void Text_does_not_become_a_list_a_link_or_a_heading(string text, string markdown) =>
        Assert.StartsWith($"{markdown}\n", new TextTable(text, [new() { ["a"] = "b" }]).ToMarkdown());

    [Fact]
    public void A_logarithmic_scale_puts_zero_below_every_other_value()
    {
        var scale = new Scale([0, 1e-30, 1e-4, 100]);

        Assert.Equal(-4, scale.Place(1e-4));
        Assert.InRange(scale.Place(0), -45, -31);
        Assert.Equal(3, new Scale([2, 3, 9]).Place(3));
    }
}
