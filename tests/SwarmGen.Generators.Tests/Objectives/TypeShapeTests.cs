using System.Reflection;
using SwarmGen.CompilerServices;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Objectives;

public sealed class TypeShapeTests
{
    private const string Evaluate = "double Evaluate(ReadOnlySpan<double> x) => Math.Exp(x[0]) * 2;";

    private static readonly Lazy<Assembly> Shapes = new(() => GeneratorRun.Of(
        $$"""
        [Objective] readonly partial record struct Record(double Unused) { {{Evaluate}} }
        [Objective] partial record Listed : IObjective { public {{Evaluate}} }
        [Objective] sealed partial class Static { static {{Evaluate}} }
        partial class Outer<TLanes> { [Objective] partial class Inner<LaneMath> { {{Evaluate}} } }

        sealed class Hidden { readonly double _two = 2; public double Twice(double v) => v * _two; }
        [Objective]
        sealed partial class Reaches<T>
        {
            readonly Hidden _hidden = new();
            public double Evaluate(ReadOnlySpan<double> x) => _hidden.Twice(Math.Exp(x[0]));
        }

        abstract class Template
        {
            private readonly double _one = 1;
            protected abstract double Gain { get; }
            public double Evaluate(ReadOnlySpan<double> x) => Math.Exp(x[0]) * Gain * _one;
        }
        [Objective] sealed partial class Inherits : Template { protected override double Gain => 2; }

        [Objective]
        partial class Parts
        {
            private partial double Half(double v);
            public double Evaluate(ReadOnlySpan<double> x) => Half(x[0]) * 2;
        }
        partial class Parts { private partial double Half(double w) => Math.Exp(w); }
        """,
        """
        namespace @namespace;
        class Math; class Vector; class TLanes; class LaneMath; class SwarmMath; class Span<T>; class System;
        [Objective]
        readonly partial struct @class(double live, double batch, double tile)
        {
            public double Evaluate(ReadOnlySpan<double> @in) => double.Exp(@in[0]) * 2 + live + batch + tile;
        }
        """,
        """
        namespace Family;
        [Objective]
        partial class Parent
        {
            protected virtual double Gain => 1;
            public virtual double Evaluate(ReadOnlySpan<double> x) => Gain * x[0];
        }
        class NewGain : Parent { protected override double Gain => 2; }
        class NewEvaluate : Parent { public override double Evaluate(ReadOnlySpan<double> x) => 2 * x[0]; }
        class Hides : Parent, IObjective { public new double Evaluate(ReadOnlySpan<double> x) => 2 * x[0]; }
        [Objective]
        partial class Lifted : Parent
        {
            public override double Evaluate(ReadOnlySpan<double> x) => 2 * base.Evaluate(x);
        }
        [Objective(Lift = false)] partial class OptedOut : Parent { protected override double Gain => 2; }
        """).Load());

    [Theory]
    [InlineData("Record")]
    [InlineData("Listed")]
    [InlineData("Static")]
    [InlineData("Outer`1+Inner`1[Listed,Record]")]
    [InlineData("Reaches`1[Listed]")]
    [InlineData("Inherits")]
    [InlineData("Parts")]
    [InlineData("namespace.class")]
    public void Any_kind_of_type_with_any_names_lifts(string name)
    {
        IObjective objective = Create(name);

        Assert.IsType<ILiftedObjective>(objective, exactMatch: false);
        Assert.Equal(SwarmMath.Exp(0.3) * 2, objective.Evaluate([0.3]));
        Assert.Equal(SwarmMath.Exp(0.3) * 2, Twin.Evaluate(objective, 4, [0.3])[0]);
    }

    [Theory]
    [InlineData("Parent", 3)]
    [InlineData("NewGain", 6)]
    [InlineData("NewEvaluate", 6)]
    [InlineData("Hides", 6)]
    [InlineData("Lifted", 6)]
    [InlineData("OptedOut", 6)]
    public void A_derived_class_never_gets_the_answer_of_its_base(string name, double expected)
    {
        IObjective objective = Create("Family." + name);

        Assert.Equal(expected, objective.Evaluate([3]));
        Assert.Equal([0, expected, 0], Twin.Evaluate(objective, 2, [0], [3], [0]));
    }

    private static IObjective Create(string name) =>
        (IObjective)Activator.CreateInstance(Shapes.Value.GetType(name, throwOnError: true)!)!;
}
