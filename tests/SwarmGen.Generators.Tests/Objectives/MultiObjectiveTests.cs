using System.Reflection;
using SwarmGen.CompilerServices;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Objectives;

public sealed class MultiObjectiveTests
{
    private const double Old = Twin.Unwritten;

    private const string Evaluate = """
        void Evaluate(ReadOnlySpan<double> x, Span<double> f)
        {
            f[0] = Math.Sin(x[0]);
            f[2] += 1;
            if (x[0] > 1)
            {
                f[1] = x[0];
            }
        }
        """;

    private const string Source = $$"""
        [Objective] readonly partial struct Plain { public {{Evaluate}} }

        [Objective]
        partial class Open
        {
            public virtual {{Evaluate}}
            [Constraint] double Limit(ReadOnlySpan<double> x) => x[0] - 2;
        }

        class Derived : Open { public override void Evaluate(ReadOnlySpan<double> x, Span<double> f) => f[1] = 7; }

        [Objective(Lift = false)] partial class Scalar { public {{Evaluate}} }

        [Objective] partial class Both { public {{Evaluate}} public double Evaluate(ReadOnlySpan<double> x) => x[0]; }
        """;

    [Theory, InlineData(false), InlineData(true)]
    public void A_method_that_fills_a_span_makes_several_objectives(bool isDebug)
    {
        double[][] points = [[1], [2], [3]];
        double[][] expected = [.. points.Select(x => new[] { SwarmMath.Sin(x[0]), x[0] > 1 ? x[0] : Old, Old + 1 })];

        var run = GeneratorRun.Of(new ProjectSetup { IsDebug = isDebug }, Source);

        Assembly program = run.Load();
        Assert.Empty(run.Diagnostics);
        AssertGives(expected, Create("Plain"));
        AssertGives(expected, Create("Open"));
        AssertGives([.. points.Select(_ => new[] { Old, 7, Old })], Create("Derived"));
        Assert.Equal([double.NaN], ((IConstrainedMultiObjective)Create("Open")).ConstraintTolerances.ToArray());
        Assert.True(Create("Scalar") is IMultiObjective and not ILiftedMultiObjective);
        Assert.True(Create("Both") is IObjective and not IMultiObjective);

        object Create(string type) => Activator.CreateInstance(program.GetType(type)!)!;

        void AssertGives(double[][] rows, object instance)
        {
            var objective = (ILiftedMultiObjective)instance;
            double[] row = [Old, Old, Old];
            objective.Evaluate(points[1], row);
            Assert.Equal(rows[1], row);
            Assert.All(Twin.Widths, lanes => Assert.Equal(rows, Twin.Evaluate(objective, lanes, points, outputs: 3)));
        }
    }
}
