using System.Reflection;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Lifting;

public sealed class OptimizationTests
{
    [Fact]
    public void A_helper_in_lanes_is_optimised_even_if_the_JIT_does_not_inline_it()
    {
        const string Source = """
            [Objective]
            public readonly partial struct Cost
            {
                public double Evaluate(ReadOnlySpan<double> x) => Cube(x[0]);

                private static double Cube(double value) => value * value * value;
            }
            """;

        MethodInfo helper = GeneratorRun.Of(Source).Load().GetType("Cost")!
            .GetMethod("CubeLanes", BindingFlags.NonPublic | BindingFlags.Static)!;

        Assert.Equal(
            MethodImplAttributes.AggressiveInlining | MethodImplAttributes.AggressiveOptimization,
            helper.MethodImplementationFlags);
    }
}
