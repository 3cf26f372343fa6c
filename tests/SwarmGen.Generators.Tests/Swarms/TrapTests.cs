using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Swarms;

public sealed class TrapTests
{
    private const string Pull = "Attract(Guide.GlobalBest, 1)";
    private const string A = $"[Swarm, Inertia(0.7), {Pull}] partial class A";
    private const string Weighted = $"[Swarm, Inertia(nameof(W)), {Pull}] partial class A";

    [Theory]
    [InlineData("SWARM022", "Constriction", $"[Swarm, Constriction(0.729), {Pull}] partial class A;")]
    [InlineData(
        "SWARM023", "Pull", $"{A} {{ static double Pull(double position, double ringBest, double uniform) => 0; }}")]
    [InlineData(
        "SWARM024", "velocity", $"{A} {{ [Term] double T(double velocity, double normal) => velocity + normal; }}")]
    [InlineData(
        "SWARM024",
        "velocity",
        $"{A} {{ [Term] double T(double velocity) {{ var v = velocity * 0.7; return 1 + (v); }} }}")]
    [InlineData(
        "SWARM024",
        "velocity",
        $"{Weighted} {{ double W => 0.7; [Term] double T(double w, double velocity) => w * velocity; }}")]
    [InlineData(
        "SWARM025",
        "Stage(Until = 0.5)",
        "[Swarm, Attract(Guide.RingBest, 1, Stages = [1]), Stage(Until = 0.5), Stage] partial class A;")]
    [InlineData("SWARM025", "A", "[Swarm, Inertia(1), Attract(Guide.RingBest, 0)] partial class A;")]
    [InlineData(
        "SWARM026", "_w", $"{Weighted} {{ double _w = 1; double W => _w; partial void AfterUpdate() => _w *= 0.99; }}")]
    [InlineData(
        "SWARM026",
        "W",
        $"{Weighted} {{ double W {{ get; set; }} "
            + "partial void BeforeMove() => Cool(); void Cool() { this.W = W / 2; } }")]
    [InlineData(
        "SWARM026",
        "_age",
        $"{Weighted} {{ int[] _age = new int[40]; double W(int i) => _age[i]; "
            + "partial void AfterUpdate() => _age[0]++; }")]
    [InlineData("SWARM028", "Attract", $"[Inertia(1), {Pull}, {Pull}] partial class A {{ [Term] double T() => 0; }}")]
    [InlineData("SWARM028", "Sample", "class A { [Sample] double S() => 0; [Sample] double T() => 0; }")]
    [InlineData("SWARM028", "Kernel", "class A { [Kernel] void K() { } }")]
    [InlineData("SWARM028", "Inertia", "[Inertia(1)] abstract class A;")]
    public void A_plain_mistake_gets_a_warning(string id, string culprit, string source) =>
        AssertOnly(id, DiagnosticSeverity.Warning, culprit, source);

    [Theory]
    [InlineData("SWARM023", "Pull", $"{A} {{ public static double Pull(double position) => 0; }}")]
    [InlineData("SWARM024", "velocity", $"{A} {{ [Term] double T(double velocity) => 0.1 * velocity; }}")]
    [InlineData(
        "SWARM025",
        "A",
        "[Swarm, Attract(Guide.RingBest, 0)] "
            + "partial class A { partial void AfterMove() => State.Positions[0, 0] = 1; }")]
    [InlineData(
        "SWARM026",
        "W",
        $"{Weighted} {{ double W; partial void OnStart() => W = 1; partial void AfterUpdate() => W *= 0.9; }}")]
    [InlineData("SWARM026", "_n", $"{A} {{ int _n; partial void AfterUpdate() {{ if (++_n > 9) State.Forget(0); }} }}")]
    [InlineData("SWARM026", "W", $"{Weighted} {{ double W; partial void AfterUpdate() => W = State.Progress; }}")]
    [InlineData("SWARM027", "BeforeUpdate", $"{A} {{ void BeforeUpdate() {{ }} }}")]
    [InlineData("SWARM027", "OnStart", $"{A} {{ void OnStart(SwarmState state) {{ }} }}")]
    [InlineData(
        "SWARM029",
        "Math.Sqrt",
        $"{A} {{ [Term] double T(double position, double ringBest) => Math.Sqrt(ringBest - position); }}")]
    [InlineData(
        "SWARM029",
        "d / Math",
        $"{A} {{ [Term] double T(double position, double ringBest) {{ "
            + "var d = ringBest - position; return d / Math.Abs(d); } }")]
    public void What_may_be_meant_gets_only_information(string id, string culprit, string source) =>
        AssertOnly(id, DiagnosticSeverity.Info, culprit, source);

    [Theory]
    [InlineData("void AfterUpdate() { }")]
    [InlineData("public void AfterUpdate() => _ = State.Progress;")]
    [InlineData("public int AfterUpdate { get; }")]
    public void A_hook_without_partial_gets_one_error_and_none_in_generated_code(string member) =>
        AssertOnly("SWARM027", DiagnosticSeverity.Error, "AfterUpdate", $"{A} {{ {member} }}");

    [Theory]
    [InlineData($"[Swarm, Inertia(0), Constriction(0.7), {Pull}] partial class A;")]
    [InlineData(
        "[Swarm, Constriction(0.7)] partial class A { [Term] "
            + "double T(double velocity, double normal) => velocity + normal; }")]
    [InlineData(
        $"{A} {{ [Term] double T(double position) => Half(position); "
            + "static double Half(double position) => position / 2; }")]
    [InlineData(
        $"{A} {{ static double Mix(double a, double b) => a + b; "
            + "static double Odd(double position, double speed) => 0; }")]
    [InlineData(
        $"{A} {{ [Term] double T(double velocity, double normal) => "
            + "normal - 0.1 * velocity + velocity * Math.Abs(velocity); }")]
    [InlineData($"{A} {{ [Term] double T(double velocity) {{ velocity = Math.Abs(velocity); return velocity; }} }}")]
    [InlineData($"{A} {{ [Term] double T(double velocity) => velocity == 0 ? 0 : 1 / velocity; }}")]
    [InlineData(
        $"{A} {{ [Term] double T(double velocity, double lower, double upper) => "
            + "Math.Sqrt(Math.Abs(velocity)) / (upper - lower); }")]
    [InlineData(
        $"{A} {{ public int Calls; public double Sum; "
            + "partial void AfterUpdate() { Calls++; Sum = Sum + State.Progress; } }")]
    [InlineData($"{Weighted} {{ double W; partial void BeforeMove() => W = 1 - State.Progress; }}")]
    [InlineData(
        $"{Weighted} {{ double W; partial void OnPrepare() => W += State.Dimension; "
            + "partial void AfterUpdate() { double W = 0; W++; } }")]
    [InlineData(
        $"{Weighted} {{ StateArray<double> _w = new(); double W => _w[0]; "
            + "partial void AfterUpdate() => _w[0] *= 0.9; }")]
    [InlineData(
        $"{A} {{ double[] _row = new double[1]; "
            + "partial void AfterUpdate() { _row[0] = 1; State.Positions.Write(0, _row); } }")]
    [InlineData($"{A} {{ void BeforeUpdate() {{ }} partial void AfterMove() => BeforeUpdate(); }}")]
    [InlineData(
        "abstract class B(SearchSpace s) : SwarmOptimizer(s, null) { [Term] "
            + "protected static double T(double normal) => normal; }")]
    public void Sound_code_gets_nothing(string source)
    {
        var run = GeneratorRun.Of(source);

        Assert.Empty(run.Diagnostics);
        Assert.Empty(run.CompilerComplaints);
    }

    [Theory]
    [InlineData("normal * State.Progress", "State.Progress", "named 'progress'")]
    [InlineData("normal / this.State.Generation", "this.State.Generation", "named 'generation'")]
    [InlineData("normal / State.Dimension", "State.Dimension", "in a property")]
    [InlineData("normal * Random.Shared.NextDouble()", "Random.Shared", "'uniform'")]
    public void A_term_that_fetches_for_itself_is_told_which_parameter_to_take(
        string body, string culprit, string advice)
    {
        Diagnostic diagnostic = AssertOnly(
            "SWARM101", DiagnosticSeverity.Warning, culprit, $"{A} {{ [Term] double T(double normal) => {body}; }}");

        Assert.Contains(advice, diagnostic.GetMessage(null), StringComparison.Ordinal);
    }

    private static Diagnostic AssertOnly(string id, DiagnosticSeverity severity, string culprit, string source)
    {
        var run = GeneratorRun.Of(source);

        Diagnostic diagnostic = Assert.Single(run.Diagnostics);
        Assert.Equal((id, severity), (diagnostic.Id, diagnostic.Severity));
        Assert.StartsWith(culprit, GeneratorRun.TextAt(diagnostic), StringComparison.Ordinal);
        Assert.Empty(run.CompilerComplaints);
        return diagnostic;
    }
}
