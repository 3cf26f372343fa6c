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
        readonly Shape _shape = new(); readonly Func<double, double> _map = v => v; int _calls; static double _last;
        double Counted => _calls++ * 0;
        double Factorial(double n) => n > 1 && n < 9 ? n * Factorial(n - 1) : 1;
        static double Steps(double v) => v > 1 && v < 9 ? 1 + Steps(v / 2) : 0;
        static double Remember(double v) => _last = v;
        static double Recall() => _last;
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
        static long Wide(long n) => n + 1;
        static double Narrow(double v) => (float)Math.Sin(v);
        static void Double(Span<double> z) => z[0] = 2;
        static T First<T>(ReadOnlySpan<T> items) => items[0];
        """;

    private const string Shared =
        "class Shape { public virtual double Area => 2; } record struct Pair(double A, double B);";

    private static readonly (string Body, string Construct, string Advice)[] Refused =
    [
        ("_calls++; return x[0];", "_calls++", "Keep working values in locals"),
        ("_data[0] = x[0]; return _data[0];", "_data[0] = x[0]", "stackalloc"),
        ("Span<double> z = _data; z = z[1..]; z[0] = x[0]; return _data[1];", "z[0] = x[0]", "stackalloc"),
        ("double[][] z = [_data]; z[0][1] = 5; return x[0];", "z[0][1] = 5", "stackalloc"),
        ("Double(_data); return x[0];", "Double(_data)", "stackalloc"),
        ("return x[0] + Counted;", "_calls++", "Keep working values in locals"),
        ("Remember(x[0]); return Recall();", "_last = v", "Keep working values in locals"),
        ("try { return x[7]; } catch { return 1; }", "try { return x[7]; } catch { return 1; }", "Replace 'try'"),
        ("return Factorial(x[0]);", "Factorial(n - 1)", "Write it as a loop"),
        ("return x[0] + 0 * _random.NextDouble();", "_random.NextDouble()", "side effects"),
        ("return x[0] * _shape.Area;", "_shape.Area", "sealed"),
        ("return _map(x[0]);", "_map(x[0])", "helper method"),
        ("return x[0] + _data.Sum();", "_data.Sum()", "helper method"),
        ("return First(x);", "First(x)", "takes 'double'"),
        ("return (float)x[0];", "(float)x[0]", "Use 'double'"),
        ("long n = 0; if (x[0] > 0) { n = 1; } return n;", "n = 1", "Use 'double'"),
        ("return x[0].CompareTo(1);", "x[0].CompareTo(1)", "Use arithmetic"),
        ("return checked((int)x[0]);", "(int)x[0]", "unchecked"),
        ("Pair[] p = [default]; var q = p[(int)x[0]]; return q.A;", "p[(int)x[0]]", "each number"),
        ("double s = x[0]; double F(ref double a) => ++a + s; return F(ref s);", "F(ref s)", "numbers"),
        ("double s = x[0]; double F(in double a) => ++s + a; return F(in s);", "=> ++s + a", "numbers"),
        ("double s = x[0]; double F(in double a, double b) => a + b; return F(in s, s++);", "F(in s, s++)", "numbers"),
        ("Reset(x[0]); return Advance(x[1]);", "_state = v", "Keep working values in locals"),
        ("Log(x[0]); return Latest();", "Logged.Add(v)", "Keep working values in locals"),
        ("Keep(x[0]); return Kept[0];", "cells[0] = v", "Keep working values in locals"),
        ("return x[(x[0] > 0 ? 1 : 0)..][0];", "x[(x[0] > 0 ? 1 : 0)..]", "largest extent"),
        ("var z = x; if (x[0] > 0) z = x[1..]; return z[0];", "z = x[1..]", "the elements"),
        ("var z = _calls > 0 ? x : _data; return z[0];", "_data", "Copy the data"),
        ("double[] z = [0]; for (int i = 0; i < 2; i++) z = [x[i] + z[0]]; return z[0];",
            "[x[i] + z[0]]", "outermost block"),
        ("return new Pair(x[0], 1).A;", "new Pair(x[0], 1)", "tuple"),
        ("var m = new double[2, 2]; m[0, 1] = x[0]; return m[0, 1];", "new double[2, 2]", "flat span"),
        ("return Tail(x)[0]; ReadOnlySpan<double> Tail(ReadOnlySpan<double> a) => a[1..];", "a[1..]", "fill a span"),
        ("goto end; end: return x[0];", "goto end;", "branches and loops"),
        ("switch (_calls) { case 0: if (x[0] > 0) break; return 1; } return 2;", "break;", "'else'"),
    ];

    private static readonly (string Body, string Call)[] ByLane =
    [
        ("return x[1] + Steps(x[0]);", "Steps(x[0])"),
        ("return x[0] > 0 ? Math.Round(x[1], 2) : Math.Exp(x[2]);", "Math.Round(x[1], 2)"),
        ("return Math.FusedMultiplyAdd(x[0], 3, x[1]);", "Math.FusedMultiplyAdd(x[0], 3, x[1])"),
        ("return double.IsOddInteger(x[0]) ? 1 : x[1];", "double.IsOddInteger(x[0])"),
        ("return Log(x[0]) + x[1];", "Log(x[0])"),
        ("return Narrow(x[0]) + Wide(2);", "Narrow(x[0])"),
        ("if (x[0] > 0) ArgumentOutOfRangeException.ThrowIfLessThan(x[1], -2.5); return x[1];",
            "ArgumentOutOfRangeException.ThrowIfLessThan(x[1], -2.5)"),
    ];

    private static readonly double[][] Samples = Points.Awkward(seed: 2, dimension: 4, count: 45);

    private static readonly Lazy<Differential> Compiled = new(() => new Differential(
        [
            .. Refused.Select(test => test.Body).Concat(ByLane.Select(test => test.Body))
                .Select(body => $"{Members} public double Evaluate(ReadOnlySpan<double> x) {{ {body} }}"),
        ],
        Shared));

    public static TheoryData<string> RefusedBodies => [.. Refused.Select(test => test.Body)];

    public static TheoryData<string> ByLaneBodies => [.. ByLane.Select(test => test.Body)];

    [Theory]
    [MemberData(nameof(RefusedBodies))]
    public void It_stays_scalar_with_one_warning_that_says_what_to_write(string body)
    {
        int program = Array.FindIndex(Refused, test => test.Body == body);

        Diagnostic warning = Assert.Single(Compiled.Value.DiagnosticsOf(program));

        Assert.Equal(("SWARM101", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.Equal(Refused[program].Construct, GeneratorRun.TextAt(warning));
        Assert.Contains(Refused[program].Advice, warning.GetMessage(CultureInfo.InvariantCulture));
        Compiled.Value.AssertAgrees(program, Samples, isLifted: false);
    }

    [Theory]
    [MemberData(nameof(ByLaneBodies))]
    public void A_static_call_on_numbers_runs_lane_by_lane_and_the_rest_lifts(string body)
    {
        int index = Array.FindIndex(ByLane, test => test.Body == body);

        Diagnostic note = Assert.Single(Compiled.Value.DiagnosticsOf(Refused.Length + index));

        Assert.Equal(("SWARM102", DiagnosticSeverity.Info), (note.Id, note.Severity));
        Assert.Equal(ByLane[index].Call, GeneratorRun.TextAt(note));
        Compiled.Value.AssertAgrees(Refused.Length + index, Samples);
    }

    [Fact]
    public void An_impure_call_is_made_once_for_each_lane_that_reaches_it()
    {
        Type type = GeneratorRun.Of("""
            [Objective]
            public readonly partial struct Noisy
            {
                public static int Calls;
                static double Noise() { Calls++; return Random.Shared.NextDouble(); }
                public double Evaluate(ReadOnlySpan<double> x) => x[0] > 0 ? Noise() : 2;
            }
            """).Load().GetType("Noisy")!;

        double[] values = Twin.Evaluate((IObjective)Activator.CreateInstance(type)!, 8, [1], [-1], [1], [1], [-1]);

        Assert.Equal(3, type.GetField("Calls")!.GetValue(null));
        Assert.Equal(4, values.Distinct().Count());
    }

    [Fact]
    public void An_expression_too_deep_for_the_stack_is_refused()
    {
        string sum = string.Join(" + ", Enumerable.Repeat("x[0]", 3000));

        var run = GeneratorRun.Of(
            $"[Objective] partial class Long {{ double Evaluate(ReadOnlySpan<double> x) => {sum}; }}");

        Assert.Contains("Split it", Assert.Single(run.Diagnostics).GetMessage(CultureInfo.InvariantCulture));
    }
}
