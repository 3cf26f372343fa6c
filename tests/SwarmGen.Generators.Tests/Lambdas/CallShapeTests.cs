using System.Reflection;
using Microsoft.CodeAnalysis;
using SwarmGen.CompilerServices;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Lambdas;

/// <summary>The ways to make and pass a delegate. Each case is the body of a class with a <c>Run</c>.</summary>
public sealed class CallShapeTests
{
    private const string Run = "public static Delegate Run()";

    private static readonly double[][] Points = [[1, 2], [-3, 0.5], [0, 7]];

    // Each of these gives 2 x[0] + 3.
    private static readonly Dictionary<string, string> Lifted = new()
    {
        ["no capture"] = $"{Run} => Probe.Value(static x => 2 * x[0] + 3);",
        ["anonymous method"] = $"{Run} => Probe.Value(delegate (ReadOnlySpan<double> x) {{ return 2 * x[0] + 3; }});",
        ["locals of every kind"] = $$"""
            {{Run}}
            {
                (byte one, bool yes, TimeSpan span) = (1, true, default);
                var pair = System.Collections.Generic.KeyValuePair.Create("s", 1.0);
                double[] data = [3];
                return Probe.Value(x => (one + pair.Value) * x[0] + (yes ? data[0] : 0) + span.Ticks);
            }
            """,
        ["names that the twin uses"] = $$"""
            {{Run}}
            {
                double x = 2, batch = 1, live = 1, @this = 1, Function = 0, tile = 0, TLanes = 0, Twin = 0;
                return Probe.Value(p => x * p[0] + batch + live + @this + Function + tile + TLanes + Twin);
            }
            """,
        ["parameter, this and three scopes"] = $$"""
            private readonly double _one = 1;
            private double Twice(double v) => v * (_one + _one);
            {{Run}} => new Case().Make(1);
            Delegate Make(double a)
            {
                foreach (double b in new[] { 1.0 })
                {
                    Func<double, Delegate> inner = c => Probe.Value(x => Twice(x[0]) + a + b + c);
                    return inner(1);
                }

                return null!;
            }
            """,
        ["private types"] = $$"""
            record Quote(double Slope, Quote? Next) { public double At(double v) => Slope * v; }
            static class Table
            {
                public static readonly double One = 1;
                public static readonly Quote[] All = [new(1, null)];
            }

            enum Side { Left, Right }
            {{Run}}
            {
                Quote first = new(1, Table.All[0]); System.Collections.Generic.List<Quote> list = [first];
                return Probe.Value(x =>
                {
                    Side side = x[1] > 1 ? Side.Left : Side.Right;
                    double sum = side == Side.Left ? Table.One : (int)side;
                    foreach (Quote quote in list) for (int i = 0; i < 2; i++) sum += quote.At(x[0]) + 1;
                    return sum + first.Next!.Slope - Table.All[0].Slope;
                });
            }
            """,
        ["this of a private class"] = $"{Run} => new Line().Make(1); class Line {{ readonly double _two = 2; "
            + "public Delegate Make(double a) => Probe.Value(x => _two * x[0] + _two + a); }",
        ["an objective of the library"] = $"{Run} {{ IObjective sphere = new SwarmGen.Objectives.Sphere(); "
            + "return Probe.Value(x => 2 * x[0] + 3 + (sphere.Evaluate(x) - (x[0] * x[0] + x[1] * x[1]))); }",
        ["this alone"] = $"double Three {{ get; }} = 3; {Run} => new Case().Make(); "
            + "Delegate Make() => Probe.Value(x => 2 * x[0] + Three);",
        ["primary constructor"] = $"{Run} => new Line(2).Make(); "
            + "public class Line(double slope) { public Delegate Make() => Probe.Value(x => slope * x[0] + 3); }",
        ["async method"] = $"{Run} => Make().Result; static async Task<Delegate> Make() "
            + "{ double a = 2; await Task.Yield(); return Probe.Value(x => a * x[0] + 3); }",
        ["stored in a local"] = $"{Run} {{ double a = 2; var f = (ReadOnlySpan<double> x) => a * x[0] + 3; "
            + "var g = (f); Probe.Value(f); return Probe.Value(g!); }",
        ["assigned once"] = $"{Run} {{ Cost f; f = new Cost(x => 2 * x[0] + 3); return Probe.Value(f); }}",
        ["stored in a readonly field"] = $"static readonly Cost F = x => 2 * x[0] + 3; {Run} => Probe.Value(Case.F);",
        ["local function"] = $"{Run} {{ double a = 2, b = 3; return Probe.Value(F); "
            + "double F(ReadOnlySpan<double> x) => a * x[0] + B(); double B() => b; }",
        ["static method"] = $"static double F(ReadOnlySpan<double> x) => 2 * x[0] + 3; {Run} => Probe.Value(F);",
        ["instance method"] =
            $"double _a = 2; double F(ReadOnlySpan<double> x) => _a * x[0] + 3; {Run} => Probe.Value(new Case().F);",
        ["method of a struct"] = $"{Run} => Probe.Value(new Line(2).F); "
            + "public record struct Line(double A) { public double F(ReadOnlySpan<double> x) => A * x[0] + 3; }",
        ["generic entry point"] = $"{Run} => Probe.Generic(loan: x => 2 * x[0] + 3, item: 1);",
        ["extension entry point"] = $"{Run} => \"\".Extended(x => 2 * x[0] + 3, out _, 1, 2);",
        ["entry point of a generic type"] = $"{Run} => ((Holder<int>?)new())?.Take(x => 2 * x[0] + 3)!;",
        ["entry point of a struct"] =
            $"{Run} {{ Counter c = new(); Delegate f = c.Take(x => 2 * x[0] + 3); return c.Calls == 1 ? f : null!; }}",
    };

    // So do these, which must reach the entry point as they are.
    private static readonly Dictionary<string, string> LeftAlone = new()
    {
        ["reassigned"] = $"{Run} {{ Cost f = x => x[0]; f = x => 2 * x[0] + 3; return Probe.Value(f); }}",
        ["combined"] = $"{Run} {{ Cost f = x => x[0]; f += x => 2 * x[0] + 3; return Probe.Value(f); }}",
        ["deconstructed into"] = $"{Run} {{ Cost f = x => x[0], g = x => 2 * x[0] + 3; (f, g) = (g, f); "
            + "return Probe.Value(f); }",
        ["passed by reference"] = $"{Run} {{ Cost f = x => x[0]; Set(ref f); return Probe.Value(f); }} "
            + "static void Set(ref Cost f) => f = x => 2 * x[0] + 3;",
        ["field set again"] = "static readonly Cost F = x => x[0]; static Case() => F = x => 2 * x[0] + 3; "
            + $"{Run} => Probe.Value(F);",
        ["counts"] = $"{Run} {{ int calls = 0; return Probe.Value(x => {{ calls++; return 2 * x[0] + 3; }}); }}",
        ["counts in a helper"] = "static int _calls; static double Two() { _calls++; return 2; } "
            + $"{Run} => Probe.Value(x => Two() * x[0] + 3);",
        ["logs"] = $"{Run} => Probe.Value(x => {{ Console.Write(\"\"); return 2 * x[0] + 3; }});",
        ["draws"] = $"{Run} {{ var r = new Random(); return Probe.Value(x => 2 * x[0] + r.Next(3, 4)); }}",
        ["stores"] =
            $"{Run} {{ double[] a = [0]; return Probe.Value(x => {{ a[0] += x[0]; return 2 * x[0] + 3; }}); }}",
        ["virtual method"] = $"{Run} => Probe.Value(((Base)new Derived()).F); "
            + "public class Base { public virtual double F(ReadOnlySpan<double> x) => x[0]; } "
            + "public class Derived : Base { public override double F(ReadOnlySpan<double> x) => 2 * x[0] + 3; }",
        ["base call"] = $"{Run} => new Mine().Take(null!); class Mine : Holder<int> "
            + "{ public override Delegate Take(Cost _) => base.Take(x => 2 * x[0] + 3); }",
        ["two captures of one name"] = $$"""
            {{Run}}
            {
                double a = 3;
                double Outer() => a;
                Func<double, Delegate> make = a => Probe.Value(x => a * x[0] + Outer());
                return make(2);
            }
            """,
        ["anonymous type"] = $"{Run} {{ var line = new {{ A = 2.0 }}; return Probe.Value(x => line.A * x[0] + 3); }}",
        ["private struct"] = $"record struct Line(double A); {Run} {{ Line[] l = [new(2)]; "
            + "return Probe.Value(x => l[0].A * x[0] + 3); }",
        ["type parameter"] = $"{Run} => Make(new[] {{ \"\", \"\" }}); "
            + "static Delegate Make<T>(T[] items) => Probe.Value(x => items.Length * x[0] + 3);",
        ["private type argument"] = $"class Secret; {Run} => Probe.Generic(new Secret(), x => 2 * x[0] + 3);",
        ["initializer"] = $"{Run} => new Line(2).F; "
            + "public class Line(double slope) { public Delegate F = Probe.Value(x => slope * x[0] + 3); }",
    };

    private static readonly string[] Names = [.. Lifted.Keys, .. LeftAlone.Keys];

    private static readonly GeneratorRun Project = GeneratorRun.Of(
        Probe.Setup,
        [
            .. Lifted.Values.Concat(LeftAlone.Values)
                .Select((members, i) => $"namespace N{i}; class Case {{ {members} }}"),
            "global using System.Threading.Tasks;",
            "global using Cost = System.Func<System.ReadOnlySpan<double>, double>;",
        ]);

    private static readonly Lazy<Assembly> Program = new(Project.Load);

    public static TheoryData<string> LiftedCases => [.. Lifted.Keys];

    public static TheoryData<string> CasesLeftAlone => [.. LeftAlone.Keys];

    [Theory, MemberData(nameof(LiftedCases))]
    public void The_twin_reads_what_the_delegate_does(string name)
    {
        Func<ReadOnlySpan<double>, double> function = Make(name);

        Assert.Empty(DiagnosticsOf(name));
        DelegateTwin twin = Probe.TwinOf(function);
        Assert.True(twin.IsExact);
        Assert.Equal([5, -3, 3], Points.Select(point => function(point)));
        Assert.All(Twin.Widths, lanes => Assert.Equal([[5], [-3], [3]], Twin.Evaluate(twin, lanes, Points)));
    }

    [Theory, MemberData(nameof(CasesLeftAlone))]
    public void A_delegate_that_is_not_proved_is_passed_as_it_is(string name)
    {
        Func<ReadOnlySpan<double>, double> function = Make(name);

        Assert.IsNotType<DelegateTwin>(function.Target, exactMatch: false);
        Assert.Equal([5, -3, 3], Points.Select(point => function(point)));
    }

    [Fact]
    public void Nothing_is_said_louder_than_information()
    {
        Assert.All(Project.Diagnostics, diagnostic => Assert.Equal(DiagnosticSeverity.Info, diagnostic.Severity));
        Diagnostic said = Assert.Single(DiagnosticsOf("logs"));
        Assert.Equal(("SWARM107", "Console.Write(\"\")"), (said.Id, GeneratorRun.TextAt(said)));
        said = Assert.Single(DiagnosticsOf("reassigned"));
        Assert.Equal(("SWARM107", "f"), (said.Id, GeneratorRun.TextAt(said)));
    }

    private static IEnumerable<Diagnostic> DiagnosticsOf(string name) =>
        Project.Diagnostics.Where(each => each.Location.SourceTree!.FilePath == $"File{Array.IndexOf(Names, name)}.cs");

    private static Func<ReadOnlySpan<double>, double> Make(string name) =>
        (Func<ReadOnlySpan<double>, double>)Probe.Call(Program.Value, $"N{Array.IndexOf(Names, name)}.Case");
}
