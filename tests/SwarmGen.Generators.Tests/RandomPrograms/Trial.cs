using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Tests.Lambdas;
using SwarmGen.Generators.Tests.Lifting;
using SwarmGen.Generators.Tests.RandomPrograms.Features;
using SwarmGen.Generators.Tests.Support;
using Xunit.Sdk;

namespace SwarmGen.Generators.Tests.RandomPrograms;

/// <summary>What became of a program: whether it lifted, what the generator said, and any wrong answer.</summary>
internal sealed record Verdict(RandomProgram Program, bool IsLifted, string[] Remarks, string? Fault);

/// <summary>Builds random programs, and holds whatever was generated for each to its own compiled method.</summary>
internal static class Trial
{
    private static readonly ProjectSetup Setup = Probe.Setup with
    {
        Libraries = [.. Probe.Setup.Libraries, GeneratorRun.Of(Core.Library)],
        IsDisposable = true,
    };

    public static Verdict[] Of(RandomProgram[] programs)
    {
        GeneratorRun run;
        Assembly assembly;
        try
        {
            run = GeneratorRun.Of(Setup, [.. programs.Select(each => $"{each.Text}\n{each.Reference}"), Core.Types]);
            assembly = run.Load();
        }
        catch (XunitException failure)
        {
            return programs is [var culprit]
                ? [new(culprit, IsLifted: false, [], $"It does not build: {failure.Message}")]
                : [.. programs.Chunk((programs.Length + 3) / 4).SelectMany(Of)];
        }

        ILookup<string, Diagnostic> said = run.Diagnostics.ToLookup(each => each.Location.SourceTree!.FilePath);
        Verdict[] verdicts = [.. programs.Select((program, i) => Judge(program, assembly, [.. said[$"File{i}.cs"]]))];
        AssemblyLoadContext.GetLoadContext(assembly)!.Unload();
        return verdicts;
    }

    private static Verdict Judge(RandomProgram program, Assembly assembly, Diagnostic[] said)
    {
        Type type = assembly.GetType(program.Name)!;
        var subject = new Subject(type);
        string? fault = !subject.IsObjective && said.Any(each => each.Severity > DiagnosticSeverity.Info)
            ? "A delegate drew a warning."
            : FirstFault(program.Seed, type, truth: type);

        // Code that has been copied uses the library's maths, and code that is called as it is uses the platform's.
        Type? reference = subject.ClaimsOwnBits ? null : assembly.GetType($"{program.Name}Reference");
        if (fault is not null && reference is not null)
        {
            fault = FirstFault(program.Seed, type, reference);
        }

        return new(program, subject.IsLifted, [.. said.Select(each => each.GetMessage(null))], fault);
    }

    private static string? FirstFault(int seed, Type type, Type truth) => Faults(seed, type, truth).FirstOrDefault();

    private static IEnumerable<string> Faults(int seed, Type type, Type truth)
    {
        double[][] points = Points.Awkward(seed, RandomProgram.Dimension, count: 27);
        var own = new Subject(truth);
        string[] expected = [.. points.Select(own.Own)];
        int[] all = [.. Enumerable.Range(0, points.Length)];
        int[] calm = [.. all.Where(i => !Subject.IsThrown(expected[i]))];

        var subject = new Subject(type);
        IEnumerable<string> faults = !subject.IsObjective
            ? []
            : Compare("Evaluate", subject, all, [.. points.Select(subject.ThroughInterface)]);

        // Compiling a twin is most of the cost, so each program takes one width, and a quarter of them all four.
        IEnumerable<int> widths = !subject.IsLifted ? [] : seed % 4 == 0 ? Twin.Widths : [Twin.Widths[seed % 4 - 1]];
        return faults.Concat(widths.SelectMany(InLanes));

        IEnumerable<string> InLanes(int lanes)
        {
            var fresh = new Subject(type);
            string form = $"{lanes} lanes";

            // A point that throws does so from among neighbours that do not.
            return (calm is [] ? [] : Compare(form, fresh, calm, Run(calm)))
                .Concat(all.Except(calm).Take(2).SelectMany(i => Compare(form, fresh, [i], Run([.. calm.Take(3), i]))));

            string[] Run(int[] chosen) => fresh.InLanes(lanes, [.. chosen.Select(i => points[i])]);
        }

        IEnumerable<string> Compare(string form, Subject after, int[] chosen, string[] actual) => chosen
            .Zip(actual.TakeLast(chosen.Length), (i, outcome) => outcome == expected[i]
                ? null
                : $"{form} gave {outcome}, not {expected[i]}, at ({string.Join(", ", points[i])}).")
            .Append(truth != type || after.State == own.State ? null : $"{form} left {after.State}, not {own.State}.")
            .OfType<string>();
    }
}
