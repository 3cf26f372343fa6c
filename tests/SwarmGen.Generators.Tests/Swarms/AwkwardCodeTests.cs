using System.Globalization;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Swarms;

public sealed class AwkwardCodeTests
{
    private const string Declared =
        "[Swarm(Particles = 9), Inertia(0.7), Attract(Guide.PersonalBest, 1.5), Attract(Guide.SwarmBest, 1.5)]";

    [Theory]
    [InlineData(1, $"{Declared} internal partial class A;")]
    [InlineData(
        1,
        "namespace N; public partial struct S<T> { partial record R { "
            + $"partial interface I<U> {{ {Declared} partial class A; }} }} }}")]
    [InlineData(1, $"{Declared} public partial class A<T, TLanes> where T : struct;")]
    [InlineData(
        3,
        $"{Declared} partial class A; {Declared} partial class A<T>; {Declared} partial class a_;  partial class A_;")]
    [InlineData(2, $"namespace One {{ {Declared} partial class A; }} namespace Two {{ {Declared} partial class A; }}")]
    [InlineData(2, $"namespace One {{ {Declared} partial class A; }} namespace ONE {{ {Declared} partial class A; }}")]
    [InlineData(
        1,
        "namespace @class.@int; "
            + $"{Declared} [Constriction(nameof(@double))] partial class @event {{ double @double => 1; }}")]
    [InlineData(
        1,
        "namespace N; class Math; class Vector; class Walls; class Services; "
            + $"class System; class Span<T>; class SwarmGen; {Declared} partial class A;")]
    [InlineData(
        1,
        $"{Declared} partial class A {{ public int Plan, Move, MoveInStage0, tiles; "
            + "class Services; public new int State; }")]
    [InlineData(1, $"{Declared} [Constriction(nameof(Position))] partial class A {{ static double Position => 1; }}")]
    [InlineData(
        1, $"{Declared} partial class A(SearchSpace space, SwarmOptions? options) : SwarmOptimizer(space, options);")]
    [InlineData(
        1,
        "abstract class B(SearchSpace s, SwarmOptions? o) : SwarmOptimizer(s, o) { protected double K => 1; "
            + $"}} {Declared} [Constriction(nameof(K))] partial class A : B;")]
    [InlineData(
        1,
        "[Swarm, Stage(Until = 0.5), Stage] partial class A;",
        "[Inertia(0.7), Attract(Guide.PersonalBest, 1.5)] partial class A;",
        "[Attract(Guide.GlobalBest, 1.5)] partial class A;")]
    public void It_compiles_without_a_warning_and_finds_a_minimum(int swarms, params string[] sources)
    {
        var run = GeneratorRun.Of(sources);

        Assert.Empty(run.Diagnostics);
        Type[] types =
            [.. run.Load().GetTypes().Where(type => type.IsAssignableTo(typeof(SwarmOptimizer)) && !type.IsAbstract)];
        Assert.Equal(swarms, types.Length);
        foreach (Type type in types)
        {
            Type closed = type.IsGenericTypeDefinition
                ? type.MakeGenericType([.. type.GetGenericArguments().Select(_ => typeof(int))])
                : type;
            using var swarm = (SwarmOptimizer)Activator.CreateInstance(closed, SearchSpace.Uniform(1, -5, 5), null)!;
            Assert.InRange(swarm.Minimize(x => Math.Abs(x[0] - 1)).Value, 0, 1e-6);
        }
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void The_culture_of_the_build_changes_nothing(string culture)
    {
        const string Source = """
            [Swarm, Inertia(nameof(Inertia)), Attract(Guide.RingBest, -1.5e-7, To = 0.25), Stage(Until = 0.5), Stage]
            partial class A { double Inertia => 1; }
            """;
        string invariant = GeneratorRun.Of(Source).GeneratedText;
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal("0,5", 0.5.ToString(CultureInfo.CurrentCulture));
            Assert.Equal(invariant, GeneratorRun.Of(Source).GeneratedText);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
