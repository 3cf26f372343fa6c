using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Objectives;

/// <summary>Code that is inherited from another project, which a build and an IDE each pass in their own way.</summary>
public sealed class TwoProjectTests
{
    private const string Point = "(ReadOnlySpan<double> x)";
    private const string Evaluate = $"public double Evaluate{Point} => x[0];";

    private static readonly GeneratorRun Library = GeneratorRun.Of($$"""
        public abstract class Open
        {
            public double Evaluate{{Point}} => x[0] * x[0];
            [Constraint] protected double Floor{{Point}} => 1 - x[0];
        }

        public abstract class Private<T> { [Constraint] private double Floor{{Point}} => 1 - x[0]; }
        public abstract class Friendly { [Constraint] internal double Floor{{Point}} => 1 - x[0]; }
        [Objective] public partial class Whole { {{Evaluate}} [Constraint] double Floor{{Point}} => 1 - x[0]; }

        public abstract class Pulled(SearchSpace space, SwarmOptions? options) : SwarmOptimizer(space, options)
        {
            [Term] protected static double Pull(double position, double globalBest) => globalBest - position;
        }

        public abstract class Secret(SearchSpace space, SwarmOptions? options) : SwarmOptimizer(space, options)
        {
            [Term] private static double Pull(double position) => -position;
        }

        public abstract class Halved(SearchSpace space, SwarmOptions? options) : SwarmOptimizer(space, options)
        {
            [Kernel] protected static void Halve(Span<double> position) => position[0] /= 2;
        }
        """);

    public static TheoryData<Passing> Ways => [Passing.Assembly, Passing.ReferenceAssembly, Passing.Compilation];

    [Theory, MemberData(nameof(Ways))]
    public void Inherited_code_runs_and_is_spoken_of_where_it_is_inherited(Passing passing)
    {
        GeneratorRun run = Consumer(passing, """
            [Objective] sealed partial class Cost : Open;
            [Swarm, Inertia(0.5)] sealed partial class Flock : Pulled;

            static class Program
            {
                public static double Run()
                {
                    using var swarm = new Flock(SearchSpace.Uniform(1, -5, 5), new() { Seed = 1, MaxGenerations = 50 });
                    return swarm.Minimize(new Cost()).Value;
                }
            }
            """);

        object? value = run.Load().GetType("Program")!.GetMethod("Run")!.Invoke(null, null);

        Assert.InRange((double)value!, 1, 1.1);
        Assert.All(run.Diagnostics, said => Assert.Contains(GeneratorRun.TextAt(said), (string[])["Cost", "Flock"]));
    }

    [Theory, MemberData(nameof(Ways))]
    public void What_cannot_be_inherited_is_an_error(Passing passing)
    {
        GeneratorRun run = Consumer(passing, $$"""
            [Objective] sealed partial class A : Private<int> { {{Evaluate}} }
            [Objective] sealed partial class B : Friendly { {{Evaluate}} }
            [Objective] sealed partial class C : Whole { new {{Evaluate}} }
            [Swarm, Inertia(0.5), Attract(Guide.GlobalBest, 1)] sealed partial class D : Secret;
            [Swarm, Inertia(0.5), Attract(Guide.GlobalBest, 1)] sealed partial class E : Halved;
            """);

        Assert.Equal(
            [("A", "SWARM106"), ("B", "SWARM106"), ("C", "SWARM106"), ("D", "SWARM015"), ("E", "SWARM017")],
            Errors(run).Order());
    }

    [Fact]
    public void A_library_that_lists_nothing_is_read_in_full()
    {
        using var image = new MemoryStream();
        var older = GeneratorRun.Of($"public abstract class Old {{ [Constraint] double Floor{Point} => x[0]; }}");
        Assert.True(older.Input.Emit(image).Success);

        var run = GeneratorRun.Of(
            new ProjectSetup { Files = [MetadataReference.CreateFromImage(image.ToArray())] },
            $"[Objective] sealed partial class A : Old {{ {Evaluate} }}");

        Assert.Equal([("A", "SWARM106")], Errors(run));
    }

    [Fact]
    public void A_private_term_of_a_base_class_in_the_same_project_is_an_error()
    {
        var run = GeneratorRun.Of("""
            abstract class Base(SearchSpace space, SwarmOptions? options) : SwarmOptimizer(space, options)
            {
                [Term] static double Pull(double position) => -position;
            }

            [Swarm, Inertia(0.5), Attract(Guide.GlobalBest, 1)] sealed partial class A : Base;
            """);

        Assert.Equal([("Pull", "SWARM015")], Errors(run));
    }

    [Fact]
    public void Code_that_another_generator_writes_runs_as_it_is()
    {
        var run = GeneratorRun.Of(new ProjectSetup { OtherGenerators = [new Neighbour()] }, $$"""
            [Objective] sealed partial class Cost
            {
                public double Evaluate{{Point}} { Shift(x[0], out double v); return v * v + Unseen.One; }
                private static partial void Shift(double v, out double shifted);
            }

            static class Program
            {
                public static double[] Run()
                {
                    var space = SearchSpace.Uniform(1, -5, 5);
                    var options = new SwarmOptions { Seed = 1, MaxEvaluations = 3000 };
                    return
                    [
                        Swarm.Minimize(new Cost(), space, options).Position[0],
                        Swarm.Minimize(x => Math.Abs(x[0] - 2 * Unseen.One), space, options).Position[0],
                        Swarm.Minimize(x => Math.Abs(x[0] - 2), Unseen.Space, options).Position[0],
                    ];
                }
            }
            """);

        var found = (double[])run.Load().GetType("Program")!.GetMethod("Run")!.Invoke(null, null)!;

        Assert.Equal([2, 2, 2], found.Select(value => Math.Round(value, 2)));
    }

    private static GeneratorRun Consumer(Passing passing, string source) =>
        GeneratorRun.Of(new ProjectSetup { Libraries = [Library], Passing = passing }, source);

    private static IEnumerable<(string At, string Id)> Errors(GeneratorRun run) => run.Diagnostics
        .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
        .Select(diagnostic => (GeneratorRun.TextAt(diagnostic), diagnostic.Id));

    private sealed class Neighbour : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.CompilationProvider, (output, _) => output.AddSource("Unseen.cs", """
                static class Unseen
                {
                    public static double One => 1;
                    public static SearchSpace Space => SearchSpace.Uniform(1, -5, 5);
                }

                partial class Cost
                {
                    private static partial void Shift(double v, out double shifted) => shifted = v - 2;
                }
                """));
    }
}
