using System.Reflection;
using Microsoft.CodeAnalysis;
using SwarmGen.CompilerServices;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Lifting;

/// <summary>
/// State that only the running program can show: in an inner objective, a collection or a partial method.
/// </summary>
public sealed class StateTests
{
    private const string Source = """
        using System.Collections;
        using System.Collections.Generic;

        sealed class Sim : IObjective
        {
            public double Overshoot;
            public double Evaluate(ReadOnlySpan<double> x) { Overshoot = Math.Abs(x[1]); return x[0] * x[0]; }
        }
        [Objective] sealed partial class Wrapper(IObjective inner)
        {
            public double Evaluate(ReadOnlySpan<double> x) => inner.Evaluate(x);
        }
        [Objective] sealed partial class Direct
        {
            readonly Sim _sim = new();
            public double Evaluate(ReadOnlySpan<double> x) => _sim.Evaluate(x) + 10 * _sim.Overshoot;
        }
        [Objective] sealed partial class Nested
        {
            readonly Sim _sim = new(); readonly IObjective[] _parts;
            public Nested() => _parts = [new Wrapper(_sim)];
            public double Evaluate(ReadOnlySpan<double> x) => _parts[0].Evaluate(x) + 10 * _sim.Overshoot;
        }
        sealed class Recorder : IReadOnlyList<double>
        {
            public double Last;
            public int Count => 9;
            public double this[int index] => 0 * (Last = index);
            public IEnumerator<double> GetEnumerator() => throw new NotSupportedException();
            IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
        }
        [Objective(Lift = true)] sealed partial class Listed
        {
            static readonly Recorder Log = new(); readonly IReadOnlyList<double> _items = Log;
            public double Evaluate(ReadOnlySpan<double> x) => _items[(int)Math.Abs(x[1])] + x[0] * x[0] + 10 * Log.Last;
        }
        [Objective] sealed partial class Hooked
        {
            double _last;
            partial void Note(double value);
            public double Evaluate(ReadOnlySpan<double> x) { Note(Math.Abs(x[1])); return x[0] * x[0] + 10 * _last; }
        }
        [Objective] sealed partial class Several
        {
            readonly Sim _sim = new(); readonly List<IObjective> _parts;
            public Several() => _parts = [_sim];
            public double Evaluate(ReadOnlySpan<double> x)
            {
                double sum = 0; foreach (IObjective part in _parts) sum += part.Evaluate(x);
                return sum + 10 * _sim.Overshoot;
            }
        }
        [Objective] sealed partial class Circular
        {
            public IObjective? Next;
            public double Evaluate(ReadOnlySpan<double> x) => x.Length > 1 ? Next!.Evaluate(x[1..]) : x[0];
        }
        """;

    private static readonly Lazy<Assembly> Compiled =
        new(() => GeneratorRun.Of(new ProjectSetup { OtherGenerators = [new HookGenerator()] }, Source).Load());

    [Theory]
    [InlineData("Direct")]
    [InlineData("Nested")]
    [InlineData("Several")]
    [InlineData("Listed")]
    [InlineData("Hooked")]
    public void Each_particle_sees_the_state_that_it_left(string type)
    {
        IObjective objective = Create(type);

        Assert.IsAssignableFrom<ILiftedObjective>(objective);
        Assert.Equal(21, objective.Evaluate([1, -2]));
        Assert.All(Twin.Widths, lanes =>
            Assert.Equal([21, 44, 9], Twin.Evaluate(objective, lanes, [1, -2], [2, 4], [3, 0])));
    }

    [Fact]
    public void Objectives_that_hold_one_another_are_not_asked_for_ever()
    {
        IObjective objective = Create("Circular");
        objective.GetType().GetField("Next")!.SetValue(objective, objective);

        Assert.Equal([2, 4], Twin.Evaluate(objective, 4, [1, 2], [3, 4]));
    }

    [Fact]
    public void The_library_s_own_functions_keep_no_state() => Assert.All(
        Enumerable.Range(1, 24),
        function => Assert.True(Stateless.Objective(SwarmGen.Objectives.Bbob.Create(function, 3, 1), depth: 0)));

    [Fact]
    public void A_kernel_that_calls_something_with_state_runs_for_one_particle_at_a_time()
    {
        var run = GeneratorRun.Of("""
            [Swarm, Attract(Guide.PersonalBest, 1)]
            public partial class Stateful
            {
                static double _last;
                static double Swap(double value) { double old = _last; _last = value; return old; }
                [Kernel] static void Stay(Span<double> position) { Swap(position[0]); position[1] = Swap(0); }
                partial void AfterMove() => Stay(..);
            }
            """);
        using var swarm = (SwarmOptimizer)Activator.CreateInstance(
            run.Load().GetType("Stateful")!,
            SearchSpace.Uniform(2, -1, 1),
            new SwarmOptions { Particles = 9, Seed = 1 })!;
        List<double[]> points = [];
        swarm.Step(x => 0);

        swarm.Step(x => { points.Add(x.ToArray()); return 0; });

        Assert.Contains(run.Diagnostics, diagnostic => diagnostic.Id == "SWARM109");
        Assert.DoesNotContain(run.Diagnostics, diagnostic => diagnostic.Severity > DiagnosticSeverity.Info);
        Assert.Equal(9, points.Count(point => point[0] == point[1]));
    }

    private static IObjective Create(string type) =>
        (IObjective)Activator.CreateInstance(Compiled.Value.GetType(type)!)!;

    private sealed class HookGenerator : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterSourceOutput(
            context.CompilationProvider,
            (output, _) =>
                output.AddSource("Hook", "partial class Hooked { partial void Note(double value) => _last = value; }"));
    }


}
