using Spectre.Console;
using SwarmGen.Algorithms;
using SwarmGen.Catalogue;
using SwarmGen.Objectives;
using SwarmGen.Studies.Commands;
using SwarmGen.Studies.Storage;

namespace SwarmGen.Studies.Tests;

/// <summary>The program, with a tiny study in its catalogue and a temporary folder for its results.</summary>
internal sealed class Bench : IDisposable
{
    public static readonly Algorithm Plain = new("Plain", (s, o) => new Pso(s, o));
    public static readonly Algorithm Slow = new("Slow", (s, o) => new Pso(s, o) { Inertia = 0.95 });
    public static readonly Problem Bowl = Problem.Classic(Sphere.Info, 3, Budget.Evaluations(2000));

    /// <summary>12 runs.</summary>
    public static readonly Experiment Tiny = new("tiny", [Plain, Slow], [Bowl], Runs: 6);

    public string Output { get; } = Directory.CreateTempSubdirectory().FullName;

    public Experiment Experiment { get; set; } = Tiny;

    public string Errors { get; private set; } = "";

    public string Csv => PathOf("runs.csv");

    public string PathOf(string file) => Path.Combine(Output, "toy", file);

    /// <summary>Runs a command line whose words are separated by spaces, and returns the exit code.</summary>
    public async Task<int> Invoke(string line, CancellationToken cancellation = default)
    {
        using var errors = new StringWriter();
        var program = new CommandLine(
            data => [new("toy", "A toy", [Experiment]), .. AllStudies.From(data, Variant.NamedIn(line.Split(' ')))],
            AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(TextWriter.Null) }),
            errors);
        int code = await program.InvokeAsync([.. line.Split(' '), "--out", Output], cancellation);
        Errors = errors.ToString();
        return code;
    }

    /// <summary>A file's runs in a fixed order, without their times.</summary>
    public string[] Results(string name = "runs.csv")
    {
        using var file = RunFile.OpenToRead(PathOf(name));
        return
        [
            .. file.Records.Values
                .Select(record => RunCells.Format(record with { Seconds = 0 }, NumberStyle.Standard))
                .Select(CsvLayout.Standard.Format)
                .Order(StringComparer.Ordinal),
        ];
    }

    public void Dispose() => Directory.Delete(Output, recursive: true);
}
