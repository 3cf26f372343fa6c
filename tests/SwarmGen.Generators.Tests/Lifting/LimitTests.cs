using System.Globalization;
using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Lifting;

/// <summary>Code that is too large to lift, would not gain, or cannot be named.</summary>
public sealed class LimitTests
{
    [Fact]
    public void Methods_that_each_call_the_last_twice_are_lifted_once_each()
    {
        var run = GeneratorRun.Of(Objective("return F50(x[0]);", Doubling(50)));

        Assert.Contains("F0Lanes", run.GeneratedText);
        Assert.Equal([2], Twin.Evaluate(Create(run), 1, [2]));
    }

    [Fact]
    public void Local_functions_that_grow_past_the_limit_run_scalar()
    {
        var run = GeneratorRun.Of(Objective($"return F30(x[0]); {Doubling(30)}"));

        AssertNote(run, "too large");
        Assert.Equal(2, Create(run).Evaluate([2]));
    }

    [Fact]
    public void An_expression_too_deep_for_the_stack_is_refused()
    {
        var run = GeneratorRun.Of(Objective($"return {string.Join(" + ", Enumerable.Repeat("x[0]", 3000))};"));

        Assert.Contains("Split it", run.Diagnostics[0].GetMessage(CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("double s = 0; for (int i = (int)x[0]; i < 256; i++) s += Data[i]; return s;", "slower")]
    [InlineData("""
        Span<int> order = stackalloc int[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            int j = i;
            for (; j > 0 && x[order[j - 1]] > x[i]; j--) order[j] = order[j - 1];
            order[j] = i;
        }
        return order[0];
        """, "slower")]
    [InlineData("double s = 0; foreach (double v in x) s += Steps(v); return s;", "nearly all")]
    public void Code_that_would_not_gain_goes_point_by_point_and_says_so(string body, string cause)
    {
        const string Members = """
            static readonly double[] Data = new double[256];
            static double Steps(double v) => v > 1 ? 1 + Steps(v / 2) : 0;
            """;
        var run = GeneratorRun.Of(Objective(body, Members));
        IObjective objective = Create(run);

        AssertNote(run, cause);
        Assert.DoesNotContain("EvaluateTilesOf", run.GeneratedText);
        Assert.Equal(
            [objective.Evaluate([9, 3]), objective.Evaluate([2, 5])], Twin.Evaluate(objective, 4, [9, 3], [2, 5]));
    }

    [Fact]
    public void A_member_that_is_obsolete_as_an_error_is_not_named()
    {
        var run = GeneratorRun.Of("""
            static class Old { [Obsolete("Gone", true)] public static double Gain = 3; }
            [Objective] sealed partial class Cost
            {
                [Obsolete] public double Evaluate(ReadOnlySpan<double> x) => Old.Gain * x[0];
            }
            """);

        Assert.Equal(6, Create(run).Evaluate([2]));
    }

    [Fact]
    public void A_helper_behind_an_extern_alias_is_not_named()
    {
        var library = GeneratorRun.Of("public static class Far { public static double Twice(double v) => 2 * v; }");
        var run = GeneratorRun.Of(
            new ProjectSetup { Libraries = [library], Alias = "far" },
            "extern alias far; " + Objective("return far::Far.Twice(x[0]);"));

        Assert.Contains("alias", Assert.Single(run.Diagnostics).GetMessage(CultureInfo.InvariantCulture));
        Assert.Equal(4, Create(run).Evaluate([2]));
    }

    [Fact]
    public void An_imported_method_is_called()
    {
        var run = GeneratorRun.Of(
            new ProjectSetup { OtherGenerators = [new ImportGenerator()] },
            Objective("Pair(x[0], out double a, out double b); return a * b;", """
                [System.Runtime.InteropServices.LibraryImport("none")]
                private static partial void Pair(double v, out double a, out double b);
                """));

        Assert.Equal(12, Create(run).Evaluate([3]));
    }

    private static string Objective(string body, string members = "") =>
        $"[Objective] sealed partial class Cost {{ {members} "
        + $"public double Evaluate(ReadOnlySpan<double> x) {{ {body} }} }}";

    private static string Doubling(int levels) => "static double F0(double v) => v;" + string.Concat(Enumerable
        .Range(0, levels).Select(n => $"static double F{n + 1}(double v) => v > 2 ? F{n}(v - 1) : F{n}(v + 1);"));

    private static IObjective Create(GeneratorRun run) =>
        (IObjective)Activator.CreateInstance(run.Load().GetType("Cost")!)!;

    private static void AssertNote(GeneratorRun run, string cause)
    {
        Diagnostic note = Assert.Single(run.Diagnostics, diagnostic => diagnostic.Id != "SWARM102");
        Assert.Equal(("SWARM109", DiagnosticSeverity.Info), (note.Id, note.Severity));
        Assert.Contains(cause, note.GetMessage(CultureInfo.InvariantCulture));
    }

    // Stands in for .NET's own generator of imports, which gives the method its body after ours has run.
    private sealed class ImportGenerator : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterSourceOutput(
            context.CompilationProvider,
            (output, _) => output.AddSource("Import", """
                partial class Cost
                {
                    private static partial void Pair(double v, out double a, out double b) => (a, b) = (v, v + 1);
                }
                """));
    }
}
