using System.Globalization;
using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Lifting;

/// <summary>What cannot be lifted still runs and is right, with one diagnostic on the construct concerned.</summary>
public sealed class RefusalTests
{
    private const string Members = """
        readonly double[] _data = [1, 2, 3, 4];
        readonly Random _random = new(1);
        readonly Shape _shape = new(); Func<double, double> _map = v => v; int _calls; static double _last;
        double Counted => _calls++ * 0;
        double Factorial(double n) => n > 1 && n < 9 ? n * Factorial(n - 1) : 1;
        static double Steps(double v) => v > 1 && v < 9 ? 1 + Steps(v / 2) : 0;
        static double Remember(double v) => _last = v;
        static double Recall() => _last;
        sealed class Counter { public static double Made; public double Count; public Counter(double v) => Made = v; }
        sealed class Filter
        {
            double _state; public double Set(double v) => _state = v; public double Add(double v) => _state + v;
        }
        static readonly Filter Smoother = new(); static readonly List<double> Logged = []; static double[] Kept = [0];
        static double Reset(double v) => Smoother.Set(v);
        static double Advance(double v) => Smoother.Add(v);
        static double Log(double v) { Logged.Add(v); return 0; }
        static double Latest() => Logged[^1];
        static double Keep(double v) { var cells = Kept; cells[0] = v; return 0; }
        static double Sum(double v, bool first) { ref double y = ref Kept[0]; if (first) y = 0; return y += v; }
        static void Double(Span<double> z) => z[0] = 2;
        """;

    private const string Shared = """
        class Shape { public virtual double Area => 2; }
        sealed class Cell { public double Value; }
        """;

    private const string Locals = "Keep working values in locals";

    private static readonly (string Body, string Construct, string Advice)[] Refused =
    [
        ("_calls++; return x[0];", "_calls++", "'_calls'"),
        ("_data[0] = x[0]; return _data[0];", "_data[0] = x[0]", Locals),
        ("Span<double> z = _data; z = z[1..]; z[0] = x[0]; return _data[1];", "z[0] = x[0]", "'_data'"),
        ("double[][] z = [_data]; z[0][1] = 5; return x[0];", "z[0][1] = 5", Locals),
        ("Double(_data); return x[0];", "Double(_data)", Locals),
        ("return x[0] + Counted;", "_calls++", Locals),
        ("return new Counter(x[0]).Count + Counter.Made;", "Made = v", "'Made'"),
        ("try { return x[7]; } catch { return 1; }", "try { return x[7]; } catch { return 1; }", "Replace 'try'"),
        ("return Deep(x); double Deep(ReadOnlySpan<double> v) => v.IsEmpty ? 0 : Deep(v[1..]);", "Deep(v[1..])",
            "a loop"),
        ("return x[0] + 0 * _random.NextDouble();", "_random.NextDouble()", "Draw the numbers beforehand"),
        ("return x[0] * _shape.Area;", "_shape.Area", "sealed"),
        ("return _map(x[0]);", "_map(x[0])", "helper method"),
        ("return x.ToArray().Distinct().ToHashSet().Count;", "x.ToArray().Distinct()", "as a loop"),
        ("return x[(x[0] > 0 ? 1 : 0)..][0];", "x[(x[0] > 0 ? 1 : 0)..]", "largest extent"),
        ("var z = x; if (x[0] > 0) z = x[1..]; return z[0];", "z = x[1..]", "the elements"),
        ("Cell a = new(); Cell c = a; if (x[0] > 0) c = new(); c.Value = 1; return a.Value;", "Cell c = a;",
            "a struct"),
        ("goto end; end: return x[0];", "goto end;", "branches and loops"),
    ];

    // A static function of numbers is taken at its word only if it has no source.
    private static readonly (string Body, string Construct)[] Doubted =
    [
        ("Remember(x[0]); return Recall();", "_last = v"),
        ("Reset(x[0]); return Advance(x[1]);", "_state = v"),
        ("Log(x[0]); return Latest();", "Logged.Add(v)"),
        ("Keep(x[0]); return Kept[0];", "cells[0] = v"),
        ("Sum(x[0], true); return Sum(x[1], false);", "y = 0"),
    ];

    private static readonly (string Body, string Call)[] ByLane =
    [
        ("return x[1] + Steps(x[0]);", "Steps(x[0])"),
        ("return Factorial(x[0]);", "Factorial(x[0])"),
        ("return x[0] > 0 ? Math.Round(x[1], 2) : Math.Exp(x[2]);", "Math.Round(x[1], 2)"),
        ("return Math.FusedMultiplyAdd(x[0], 3, x[1]);", "Math.FusedMultiplyAdd(x[0], 3, x[1])"),
        ("return double.IsOddInteger(x[0]) ? 1 : x[1];", "double.IsOddInteger(x[0])"),
        ("if (x[0] > 0) ArgumentOutOfRangeException.ThrowIfLessThan(x[1], -2.5); return x[1];",
            "ArgumentOutOfRangeException.ThrowIfLessThan(x[1], -2.5)"),
    ];

    private static readonly List<string> Bodies =
        [.. Refused.Select(test => test.Body), .. Doubted.Concat(ByLane).Select(test => test.Item1)];

    private static readonly double[][] Samples = Points.Awkward(seed: 2, dimension: 4, count: 45);

    private static readonly Lazy<Differential> Compiled = new(() => new Differential(
        [.. Bodies.Select(body => $"{Members} public double Evaluate(ReadOnlySpan<double> x) {{ {body} }}")], Shared));

    public static TheoryData<string, string, string> RefusedBodies => [.. Refused];

    public static TheoryData<string, string> DoubtedBodies => [.. Doubted];

    public static TheoryData<string, string> ByLaneBodies => [.. ByLane];

    [Theory]
    [MemberData(nameof(RefusedBodies))]
    public void It_stays_scalar_with_one_warning_that_says_what_to_write(string body, string construct, string advice)
    {
        Diagnostic warning = Assert.Single(DiagnosticsOf(body), each => each.Severity == DiagnosticSeverity.Warning);

        Assert.Equal(("SWARM101", construct), (warning.Id, GeneratorRun.TextAt(warning)));
        Assert.Contains(advice, warning.GetMessage(CultureInfo.InvariantCulture));
        Compiled.Value.AssertAgrees(Bodies.IndexOf(body), Samples, isLifted: false);
    }

    [Theory]
    [MemberData(nameof(DoubtedBodies))]
    public void State_behind_a_static_call_keeps_it_scalar_without_a_warning(string body, string construct)
    {
        Assert.All(DiagnosticsOf(body), note => Assert.Equal("SWARM109", note.Id));
        Assert.Contains(construct, DiagnosticsOf(body).Select(GeneratorRun.TextAt));
        Compiled.Value.AssertAgrees(Bodies.IndexOf(body), Samples, isLifted: false);
    }

    [Theory]
    [MemberData(nameof(ByLaneBodies))]
    public void A_pure_call_on_numbers_runs_lane_by_lane_and_the_rest_lifts(string body, string call)
    {
        Diagnostic note = Assert.Single(DiagnosticsOf(body));

        Assert.Equal(("SWARM102", DiagnosticSeverity.Info, call), (note.Id, note.Severity, GeneratorRun.TextAt(note)));
        Compiled.Value.AssertAgrees(Bodies.IndexOf(body), Samples);
    }

    [Fact]
    public void Every_construct_in_the_way_is_listed()
    {
        var run = GeneratorRun.Of("""
            [Objective] sealed partial class Cost
            {
                int _calls;
                public double Evaluate(ReadOnlySpan<double> x) { lock (this) { _calls++; } Console.Write(1);
                return x[0]; }
            }
            """);

        Assert.Equal(
            [("SWARM101", "lock (this) { _calls++; }"), ("SWARM109", "_calls++"), ("SWARM109", "Console.Write(1)")],
            run.Diagnostics.Select(diagnostic => (diagnostic.Id, GeneratorRun.TextAt(diagnostic))));
    }

    [Fact]
    public void A_function_of_another_assembly_is_called_once_for_each_lane_that_reaches_it()
    {
        var library = GeneratorRun.Of(
            "public static class Tally { static int _calls; public static double Next() => ++_calls; }");
        Type type = GeneratorRun.Of(new ProjectSetup { Libraries = [library] }, """
            [Objective(Lift = true)]
            public readonly partial struct Noisy
            {
                public double Evaluate(ReadOnlySpan<double> x) => x[0] > 0 ? Tally.Next() : 0;
            }
            """).Load().GetType("Noisy")!;

        double[] values = Twin.Evaluate((IObjective)Activator.CreateInstance(type)!, 8, [1], [-1], [1], [1], [-1]);

        Assert.Equal([0, 0, 1, 2, 3], values.Order());
    }

    private static IEnumerable<Diagnostic> DiagnosticsOf(string body) =>
        Compiled.Value.DiagnosticsOf(Bodies.IndexOf(body));
}
