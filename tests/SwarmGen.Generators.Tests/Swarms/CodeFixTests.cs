using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using SwarmGen.CodeFixes;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Swarms;

/// <summary>In a case, «old→new» marks what the fix changes.</summary>
public sealed class CodeFixTests
{
    private const string Pull = "Attract(Guide.GlobalBest, 1)";
    private const string A = $"[Swarm, Inertia(0.7), {Pull}]\npartial class A\n{{\n    ";

    [Theory]
    [InlineData($"[Swarm, {Pull}]\npublic sealed «→partial »class A;")]
    [InlineData($"// Why.\n«→partial »class Outer\n{{\n    [Swarm, {Pull}]\n    partial class A;\n}}")]
    [InlineData($"[Swarm, «→Inertia(1), »Constriction(0.729), {Pull}]\npartial class A;")]
    [InlineData($"{A}// Why.\n    «→[Term]\n    »static double Drift(double velocity) => -velocity;\n}}")]
    [InlineData($"{A}[Term] double T(double velocity, double normal) => «0.9 * velocity + →»normal;\n}}")]
    [InlineData($"{A}// Why.\n    «public→partial» void OnStart() {{ }}\n}}")]
    [InlineData($"{A}«→partial »void OnStart() {{ }}\n}}")]
    [InlineData($"// Why.\n«→[Swarm]\n»[{Pull}]\npublic «→partial »class A;")]
    [InlineData("«→[SwarmPart]\npartial »class A\n{\n    [Kernel] static void K(Span<double> position) { }\n}")]
    [InlineData($"{A}[Term] double T(double normal«→, double progress») => normal * «State.Progress→progress»;\n}}")]
    [InlineData(
        $"{A}[Term] double T(double uniform«→, double uniform2») => "
            + "uniform - «Random.Shared.NextDouble()→uniform2»;\n}")]
    [InlineData(
        "[Swarm, Crossover(0.9)]\npartial class A\n{\n    «→[Sample]\n    »double S([Donor] double a) => a;\n}")]
    public async Task The_fix_gives_code_that_builds_without_a_word(string change)
    {
        string cured = Side(change, 1);

        Assert.Equal(cured, await Fix(Side(change, 0)));
        var run = GeneratorRun.Of(cured);
        Assert.Empty(run.Diagnostics);
        Assert.Empty(run.CompilerComplaints);
    }

    [Theory]
    [InlineData($"{A}int OnStart => 1; }}")]
    [InlineData($"{A}[Term] double T(double velocity) => velocity; }}")]
    [InlineData(
        $"{A}[Term] double T() {{ double s = 0; while (s < 1) s += Random.Shared.NextDouble(); return s; }} }}")]
    [InlineData("[Inertia(1)] abstract class A;")]
    public async Task None_is_offered_where_the_cure_takes_thought(string source) => Assert.Null(await Fix(source));

    private static string Side(string change, int side) =>
        string.Concat(change.Split('«', '»').Select((part, i) => i % 2 == 0 ? part : part.Split('→')[side]));

    private static async Task<string?> Fix(string source)
    {
        var run = GeneratorRun.Of(source);
        Diagnostic diagnostic = Assert.Single(run.Diagnostics, d => d.Id != "SWARM013");
        using var workspace = new AdhocWorkspace();
        Document document = workspace.AddProject("Consumer", LanguageNames.CSharp)
            .WithMetadataReferences(run.Input.References)
            .AddDocument("Usings.cs", "global using System; global using SwarmGen;").Project
            .AddDocument("A.cs", source);
        CodeFixProvider fix = typeof(SyntaxFix).Assembly.GetExportedTypes()
            .Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute), inherit: false))
            .Select(type => (CodeFixProvider)Activator.CreateInstance(type)!)
            .Single(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id));

        CodeAction? offered = null;
        await fix.RegisterCodeFixesAsync(new(document, diagnostic, (action, _) => offered = action, default));
        if (offered is null)
        {
            return null;
        }

        var change = (ApplyChangesOperation)Assert.Single(await offered.GetOperationsAsync(default));
        return (await change.ChangedSolution.GetDocument(document.Id)!.GetTextAsync()).ToString();
    }
}
