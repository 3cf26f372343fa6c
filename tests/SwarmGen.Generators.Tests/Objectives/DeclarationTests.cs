using Microsoft.CodeAnalysis;
using SwarmGen.CompilerServices;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Objectives;

public sealed class DeclarationTests
{
    private const string Evaluate = "public double Evaluate(ReadOnlySpan<double> x) => x[0];";
    private const string Explicit = "double IObjective.Evaluate(ReadOnlySpan<double> x) => 0;";
    private const string Limit = "double Limit(ReadOnlySpan<double> x) => x[0];";
    private const string Open = $"[Objective] partial class A {{ {Evaluate}";

    [Theory]
    [InlineData("SWARM001", "A", $"[Objective] class A {{ {Evaluate} }}")]
    [InlineData("SWARM103", "A", "[Objective] partial class A { public double Evaluate(double[] x) => 0; }")]
    [InlineData("SWARM103", "A", $"[Objective] partial class A : IObjective {{ {Evaluate} {Explicit} }}")]
    [InlineData("SWARM104", "A", $"[Objective] readonly ref partial struct A {{ {Evaluate} }}")]
    [InlineData("SWARM104", "A", "[Objective] static partial class A;")]
    [InlineData("SWARM105", "A", $"[Objective] partial struct A {{ {Evaluate} }}")]
    [InlineData("SWARM106", "Limit", $"{Open} [Constraint] bool Limit(ReadOnlySpan<double> x) => true; }}")]
    [InlineData("SWARM106", "Limit", $"{Open} [Constraint(Tolerance = 1)] {Limit} }}")]
    [InlineData("SWARM106", "Limit", $"{Open} [Constraint(Equality = true, Tolerance = double.NaN)] {Limit} }}")]
    [InlineData("SWARM106", "Limit", $"class A {{ {Evaluate} [Constraint] {Limit} }}")]
    [InlineData("SWARM106", "Limit", $"abstract class B {{ [Constraint] {Limit} }} partial class A : B; {Open} }}")]
    public void A_bad_declaration_gets_one_diagnostic(string id, string underlined, string source)
    {
        var run = GeneratorRun.Of(source);

        Diagnostic diagnostic = Assert.Single(run.Diagnostics);
        Assert.Equal((id, underlined), (diagnostic.Id, GeneratorRun.TextAt(diagnostic)));
        Assert.Empty(run.CompilerComplaints);
    }

    [Fact]
    public void Opting_out_gives_a_plain_objective_and_no_warning()
    {
        var run = GeneratorRun.Of("""
            [Objective(Lift = false)]
            partial class Counter { int _calls; public double Evaluate(ReadOnlySpan<double> x) => ++_calls; }
            """);
        var objective = (IObjective)Activator.CreateInstance(run.Load().GetType("Counter")!)!;

        Assert.Empty(run.Diagnostics);
        Assert.IsNotType<ILiftedObjective>(objective, exactMatch: false);
        Assert.Equal((1, 2), (objective.Evaluate([]), objective.Evaluate([])));
    }

    [Fact]
    public void A_constraint_that_cannot_lift_is_still_measured()
    {
        var run = GeneratorRun.Of($$"""
            {{Open}}
                [Constraint] {{Limit}}
                [Constraint] double Rounded(ReadOnlySpan<double> x) => Parse(x);
                static double Parse(ReadOnlySpan<double> x) { try { return (float)x[1]; } finally { } }
            }
            """);
        var objective = (IObjective)Activator.CreateInstance(run.Load().GetType("A")!)!;

        Assert.Equal("SWARM101", Assert.Single(run.Diagnostics).Id);
        Assert.IsType<ILiftedObjective>(objective, exactMatch: false);
        Assert.Equal([[1, 2], [-1, 0.1f]], Twin.EvaluateConstraints(objective, 4, [1, 2], [-1, 0.1]));
    }

    [Fact]
    public void Each_constraint_is_an_output_with_a_tolerance()
    {
        var run = GeneratorRun.Of($$"""
            {{Open}}
                [Constraint] {{Limit}}
                [Constraint(Equality = true)] double Sum(ReadOnlySpan<double> x) => x[0] + x[1];
                [Constraint(Equality = true, Tolerance = 0)] static double Last(ReadOnlySpan<double> x) => x[1];
            }
            """);
        var objective = (IObjective)Activator.CreateInstance(run.Load().GetType("A")!)!;

        Assert.Equal([double.NaN, 1e-6, 0], objective.ConstraintTolerances.ToArray());
        Assert.All(Twin.Widths, lanes => Assert.Equal(
            [[1, 3, 2], [-1, -4, -3], [5, 5, 0]],
            Twin.EvaluateConstraints(objective, lanes, [1, 2], [-1, -3], [5, 0])));
    }
}
