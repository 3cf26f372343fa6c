using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;
using SwarmGen.CompilerServices;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Lambdas;

public sealed class ProjectTests
{
    private const string Run = "public static Delegate Run()";

    private const string Shapes = $$"""
        class Value { {{Run}} { double a = 2; return Probe.Value(x => a * Math.Sin(x[0])); } }

        class Model { {{Run}} { double a = 2; return Probe.Model((t, p) => a * Math.Sin(p[0] * t)); } }

        class Outputs
        {
            {{Run}} => Probe.Outputs((x, f) =>
            {
                f[0] = 2 * Math.Sin(x[0]);
                f[2] += 1;
                if (x[0] > 1)
                {
                    f[1] = x[0];
                }
            });
        }
        """;

    [Theory, InlineData(false), InlineData(true)]
    public void Every_shape_has_the_same_bits_in_Debug_and_Release(bool isDebug)
    {
        const double Old = Twin.Unwritten;
        double[][] points = [[1], [2], [3]];
        Assembly program = GeneratorRun.Of(Probe.Setup with { IsDebug = isDebug }, Shapes).Load();

        Assert.All(Twin.Widths, lanes =>
        {
            Assert.Equal([[Wave(1)], [Wave(2)], [Wave(3)]], Twin.Evaluate(TwinOf("Value"), lanes, points));
            Assert.Equal(
                [[Wave(1), Wave(5)], [Wave(2), Wave(10)], [Wave(3), Wave(15)]],
                Twin.Evaluate(TwinOf("Model"), lanes, points, outputs: 2, arguments: [1, 5]));
            Assert.Equal(
                [[Wave(1), Old, Old + 1], [Wave(2), 2, Old + 1], [Wave(3), 3, Old + 1]],
                Twin.Evaluate(TwinOf("Outputs"), lanes, points, outputs: 3));
        });
        Assert.False(TwinOf("Value").IsExact);

        static double Wave(double angle) => 2 * SwarmMath.Sin(angle);

        DelegateTwin TwinOf(string type) => Probe.TwinOf(Probe.Call(program, type));
    }

    [Fact]
    public void Debug_calls_the_users_own_code_where_that_gives_the_same_bits()
    {
        var run = GeneratorRun.Of(Probe.Setup with { IsDebug = true }, $$"""
            class Plain { {{Run}} => Probe.Value(x => x[0] * x[1]); }

            [Objective]
            sealed partial class Cost { public double Evaluate(ReadOnlySpan<double> x) => x[2]; }
            """);
        Assembly program = run.Load();
        var objective = (IObjective)Activator.CreateInstance(program.GetType("Cost")!)!;

        var thrown = Assert.Throws<IndexOutOfRangeException>(() => Twin.Evaluate(objective, 4, [1, 2]));

        Assert.Contains("Cost.Evaluate(", thrown.StackTrace, StringComparison.Ordinal);
        Assert.IsNotType<DelegateTwin>(Probe.Call(program, "Plain").Target, exactMatch: false);
    }

    [Fact]
    public void Under_a_debugger_the_users_lambda_runs_beside_its_copy()
    {
        const string Source = $"class Wave {{ {Run} => Probe.Value(x => Math.Sin(x[2])); }}";
        ProjectSetup debug = Probe.Setup with { IsDebug = true };
        string attached = GeneratorRun.Of(debug, Source).GeneratedText
            .Replace("global::System.Diagnostics.Debugger.IsAttached", "true", StringComparison.Ordinal);
        Assembly program = GeneratorRun.Of(debug with { LiftLambdas = "false" }, Source, attached).Load();
        DelegateTwin twin = Probe.TwinOf(Probe.Call(program, "Wave"));

        var thrown = Assert.Throws<IndexOutOfRangeException>(() => Twin.Evaluate(twin, 4, [[1, 2]]));

        Assert.Contains("Wave.<>c.<Run>", thrown.StackTrace, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Other", null, LanguageVersion.CSharp14, 3)]
    [InlineData("SwarmGen.Generated", null, LanguageVersion.CSharp13, 3)]
    [InlineData("SwarmGen.Generated", "False", LanguageVersion.CSharp14, 0)]
    public void A_project_that_cannot_or_will_not_intercept_builds_as_it_is(
        string namespaces, string? lifts, LanguageVersion language, int hints)
    {
        ProjectSetup setup =
            Probe.Setup with { InterceptorsNamespaces = namespaces, LiftLambdas = lifts, Language = language };

        var run = GeneratorRun.Of(setup, Shapes);

        Assert.Empty(run.GeneratedText);
        Assert.Equal(Enumerable.Repeat("SWARM108", hints), run.Diagnostics.Select(diagnostic => diagnostic.Id));
    }
}
