using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Swarms;

public sealed class DiagnosticTests
{
    private const string Pull = "Attract(Guide.GlobalBest, 1)";
    private const string Healthy =
        $"[Swarm, {Pull}] partial class Healthy {{ object Make() => new Healthy(SearchSpace.Uniform(1, 0, 1)); }}";

    [Theory]
    [InlineData("SWARM001", "A", $"[Swarm, {Pull}] class A;")]
    [InlineData("SWARM002", "Outer", $"class Outer {{ [Swarm, {Pull}] partial class A; }}")]
    [InlineData("SWARM003", "A", $"[Swarm, {Pull}] file partial class A;")]
    [InlineData("SWARM003", "Outer", $"file partial class Outer {{ [Swarm, {Pull}] partial class A; }}")]
    [InlineData("SWARM004", "A", $"[Swarm, {Pull}] partial record A;")]
    [InlineData("SWARM004", "A", $"[Swarm, {Pull}] static partial class A;")]
    [InlineData("SWARM005", "Exception", $"[Swarm, {Pull}] partial class A : Exception;")]
    [InlineData("SWARM005", "Healthy", $"[Swarm, {Pull}] partial class A() : Healthy(null!);")]
    [InlineData("SWARM006", "Particles = 0", $"[Swarm(Particles = 0), {Pull}] partial class A;")]
    [InlineData("SWARM006", "Sigma = -1", $"[Swarm, {Pull}, Stage(Sigma = -1)] partial class A;")]
    [InlineData("SWARM006", "Until = 1.5", $"[Swarm, {Pull}, Stage(Until = 1.5)] partial class A;")]
    [InlineData("SWARM006", "0", $"[Swarm, {Pull}, VelocityLimit(0)] partial class A;")]
    [InlineData("SWARM006", "(Repair)9", $"[Swarm, {Pull}, Boundary((Repair)9)] partial class A;")]
    [InlineData("SWARM006", "Stages = [1]", "[Swarm, Attract(Guide.GlobalBest, 1, Stages = [1])] partial class A;")]
    [InlineData("SWARM007", "double.NaN", $"[Swarm, {Pull}, Inertia(double.NaN)] partial class A;")]
    [InlineData("SWARM007", "To = 1 / 0.0", $"[Swarm, {Pull}, Inertia(1, To = 1 / 0.0)] partial class A;")]
    [InlineData("SWARM007", "Until = double.NaN", $"[Swarm, {Pull}, Stage(Until = double.NaN)] partial class A;")]
    [InlineData(
        "SWARM007",
        "weight: double.NaN",
        "[Swarm, Attract(weight: double.NaN, guide: Guide.RingBest)] partial class A;")]
    [InlineData("SWARM008", "\"w\"", $"[Swarm, {Pull}, Inertia(\"w\")] partial class A;")]
    [InlineData("SWARM008", "true", $"[Swarm, {Pull}, Inertia(true)] partial class A;")]
    [InlineData("SWARM008", "new[] { 1 }", $"[Swarm, {Pull}, Inertia(new[] {{ 1 }})] partial class A;")]
    [InlineData("SWARM008", "null!", "[Swarm, Attract(Guide.RingBest, null!)] partial class A;")]
    [InlineData(
        "SWARM008",
        "nameof(W)",
        $"[Swarm, {Pull}, Inertia(nameof(W))] partial class A {{ string W => \"\"; }}")]
    [InlineData("SWARM009", "1", "[Swarm, Attract(1, 2)] partial class A;")]
    [InlineData("SWARM009", "(Guide)99", "[Swarm, Attract((Guide)99, 2)] partial class A;")]
    [InlineData("SWARM010", "When = \"x\"", "[Swarm, Attract(Guide.RingBest, 1, When = \"x\")] partial class A;")]
    [InlineData(
        "SWARM011",
        "Until = 0.2",
        $"[Swarm, {Pull}, Stage(Until = 0.4), Stage(Until = 0.2), Stage] partial class A;")]
    [InlineData("SWARM012", "Until = 0.9", $"[Swarm, {Pull}, Stage(Until = 0.9)] partial class A;")]
    [InlineData("SWARM013", "A", "[Swarm] partial class A { partial void OnStart() => new A(null!).Reset(); }")]
    [InlineData("SWARM014", "S", $"[Swarm, {Pull}] partial class A {{ [Sample] double S() => 0; }}")]
    [InlineData("SWARM015", "T", "[Swarm] partial class A { [Term] int T(int position) => 0; }")]
    [InlineData(
        "SWARM015",
        "K",
        $"[Swarm, {Pull}] partial class A {{ [Kernel] void K(Span<double> personalBest) {{ }} void Use() => K(..); }}")]
    [InlineData("SWARM016", "speed", "[Swarm] partial class A { [Term] double T(double speed) => speed; }")]
    [InlineData(
        "SWARM017",
        "K",
        $"[Swarm, {Pull}] partial class A {{ [Kernel] "
            + "void K(Span<double> position) => Console.WriteLine(position.ToArray()); }")]
    [InlineData("SWARM018", "Perturb = true", "[Swarm, Attract(Guide.RingBest, 1, Perturb = true)] partial class A;")]
    [InlineData("SWARM006", "1.5", "[Swarm, Crossover(1.5)] partial class A { [Sample] double S() => 0; }")]
    [InlineData("SWARM010", "Size", $"[Swarm(Size = nameof(S)), {Pull}] partial class A {{ int S() => 0; }}")]
    [InlineData("SWARM014", "T", "[Swarm] partial class A { [Sample] double S() => 0; [Sample] double T() => 0; }")]
    [InlineData(
        "SWARM019", "ringBest", "[SwarmPart] partial class A { [Kernel] void K(ReadOnlySpan<double> ringBest) { } }")]
    [InlineData(
        "SWARM020", "From", "[Swarm] partial class A { [Sample] double S([Donor(From = nameof(S))] double a) => a; }")]
    [InlineData("SWARM021", "Crossover", $"[Swarm, {Pull}, Crossover(0.5)] partial class A;")]
    public void A_wrong_declaration_gets_one_diagnostic_on_the_culprit_and_no_cascade(
        string id, string culprit, string source)
    {
        var run = GeneratorRun.Of(source, Healthy);

        Diagnostic diagnostic =
            Assert.Single(run.Diagnostics, d => d.Id.StartsWith("SWARM0", StringComparison.Ordinal));
        Assert.Equal(id, diagnostic.Id);
        Assert.StartsWith(culprit, GeneratorRun.TextAt(diagnostic), StringComparison.Ordinal);
        Assert.Empty(run.CompilerComplaints);
    }

    [Fact]
    public void Code_cut_off_anywhere_does_not_crash_the_generator_or_stop_other_classes()
    {
        const string Source = """
            [Swarm(Particles = 3), Inertia(nameof(W), To = 1), Attract(Guide.RingBest, 1, Stages = [0])]
            [Stage(Until = 1), Boundary(Repair.Wrap)]
            partial class A
            {
                double W => 1;
                [Term] double T(double position) => position;
                [Kernel] void K(Span<double> position) { }
            }
            """;
        var run = GeneratorRun.Of(Source, Healthy);
        for (int cut = 0; cut + 6 < Source.Length; cut += 3)
        {
            run = run.Edit(0, Source.Remove(cut, 6));
            Assert.Contains("partial class Healthy", run.GeneratedText, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_second_Swarm_attribute_is_left_to_the_compiler()
    {
        var run = GeneratorRun.Of($"[Swarm, {Pull}] partial class A;", "[Swarm] partial class A;");

        Assert.Equal("CS0579", Assert.Single(run.CompilerComplaints).Id);
    }

    [Fact]
    public void The_manual_explains_every_diagnostic()
    {
        string manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "diagnostics.md"));
        string[] ids =
        [
            .. typeof(Generators.Swarms.SwarmGenerator).Assembly.GetTypes().SelectMany(type => type.GetFields())
                .Where(field => field.IsStatic && field.FieldType == typeof(DiagnosticDescriptor))
                .Select(field => ((DiagnosticDescriptor)field.GetValue(null)!).Id),
        ];

        Assert.NotEmpty(ids);
        Assert.Distinct(ids);
        Assert.All(ids, id => Assert.Contains($"### {id}", manual, StringComparison.Ordinal));
    }
}
