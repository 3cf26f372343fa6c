using System.Runtime;
using System.Runtime.CompilerServices;
using SwarmGen.Algorithms;
using SwarmGen.Tests.Contract;

namespace SwarmGen.Tests.Engine;

[Trait("Category", "Acceptance")]
public sealed class WarmTests
{
    [Theory]
    [InlineData("Pso", Feature.Everything)]
    [InlineData("AutoSwarm", Feature.Plain)]
    [InlineData("AutoSwarm", Feature.Kinds)]
    public void After_it_nothing_compiles_or_allocates_on_the_callers_thread(string algorithm, Feature feature) =>
        Assert.Equal("0 methods, 0 bytes", FreshProcess.Run(CountAfterWarm, [algorithm, $"{feature}"]));

    [Fact]
    public void Nor_does_it_with_several_objectives_on_two_threads() =>
        Assert.Equal("0 methods, 0 bytes", FreshProcess.Run(CountForFront, []));

    [Theory]
    [InlineData("Pso", Feature.Everything)]
    [InlineData("AutoSwarm", Feature.Constraints)]
    public void It_leaves_a_run_as_it_was_and_tells_no_observer(string algorithm, Feature feature)
    {
        int reports = 0;
        Scenario scenario = Scenario.Of(algorithm, feature);
        SwarmOptions options = scenario.Options with { HistoryCapacity = 100, OnGeneration = _ => ++reports > 0 };
        using SwarmOptimizer swarm = scenario.Create(_ => options), cold = scenario.Create(_ => options);
        double[] rows = new double[swarm.BatchSize * swarm.Dimension];
        double[] values = new double[swarm.BatchSize];
        int calls = 0, asked = 0;
        foreach (SwarmOptimizer each in (SwarmOptimizer[])[swarm, cold])
        {
            each.Step(Bumps.At);
            each.Step(Bumps.At);
            asked = each.Ask(rows);
        }

        Assert.Throws<FormatException>(() => swarm.Warm(x => ++calls < 3000 ? x[0] : throw new FormatException()));

        Assert.Equal(4, reports);
        Assert.Equal(cold.Saved(), swarm.Saved());
        foreach (SwarmOptimizer each in (SwarmOptimizer[])[swarm, cold])
        {
            each.Tell(values.AsSpan(0, asked));
            each.Minimize(Bumps.At);
        }

        Assert.Equal(cold.History, swarm.History);
        swarm.Reset();
        swarm.Minimize(default(Bumps));
        Assert.Equal(scenario.Expected(), swarm.Outcome());
    }

    private static (long Methods, long Bytes) Counts() =>
        (JitInfo.GetCompiledMethodCount(currentThread: true), GC.GetAllocatedBytesForCurrentThread());

    private static string Describe((long Methods, long Bytes) before, (long Methods, long Bytes) after) =>
        $"{after.Methods - before.Methods} methods, {after.Bytes - before.Bytes} bytes";

    [MethodImpl(MethodImplOptions.NoOptimization)]
    private static string CountForFront()
    {
        var options = new SwarmOptions { Objectives = 2, Threads = 2, MaxEvaluations = 3000 };
        using var swarm = new AutoPareto(SearchSpace.Uniform(4, -1, 1), options);
        Action<ReadOnlySpan<double>, Span<double>> objectives = (x, f) => (f[0], f[1]) = (x[0], x[1] * x[1] - x[0]);
        swarm.Warm(objectives);
        Counts();

        (long, long) before = Counts();
        swarm.Step(objectives);
        swarm.MinimizeFor(objectives, TimeSpan.Zero);
        swarm.Track();
        swarm.Minimize(objectives);
        return Describe(before, Counts());
    }

    // Unoptimised, it inlines nothing, and is itself compiled only once.
    [MethodImpl(MethodImplOptions.NoOptimization)]
    private static string CountAfterWarm(string algorithm, string feature)
    {
        Scenario scenario = Scenario.Of(algorithm, Enum.Parse<Feature>(feature));
        scenario = feature == "Plain" ? scenario with { Space = SearchSpace.Uniform(24, -5, 5) } : scenario;
        using SwarmOptimizer swarm = scenario.Create(
            options => options with { KeepDeadlines = true, HistoryCapacity = 4, OnGeneration = _ => true });
        double[] rows = new double[swarm.BatchSize * swarm.Dimension], values = new double[swarm.BatchSize];
        double[] lower = scenario.Space.Lower.ToArray(), upper = scenario.Space.Upper.ToArray();
        double target = 0;
        Func<ReadOnlySpan<double>, double> lambda =
            x => Math.Abs(x[0] - target) + Math.Exp(x[1] * x[3]) - Math.Sin(x[4]);
        swarm.Warm(default(Bumps));
        swarm.Warm(lambda);
        Counts();

        (long, long) before = Counts();
        for (int frame = 0; frame < 200; frame++)
        {
            target = frame * 0.01;
            swarm.Track(0.01);
            swarm.SetBudget(maxGenerations: 40, timeLimit: TimeSpan.FromMicroseconds(50 * (frame % 8 - 1)));
            values[0] = swarm.Minimize(lambda).Value + swarm.BestPosition[0];
        }

        swarm.Reset(7);
        swarm.StartFrom(lower);
        swarm.SetBudget(maxEvaluations: 60_000);
        swarm.Step(lambda);
        swarm.MinimizeFor(lambda, TimeSpan.FromMilliseconds(1));
        swarm.Minimize(default(Bumps));
        swarm.SetBounds(lower, upper);
        swarm.Track();
        swarm.SetBudget(maxGenerations: 300, stallGenerations: 50);
        swarm.Maximize(lambda);
        swarm.Reset();
        while (swarm.Ask(rows) is int asked and > 0)
        {
            swarm.Tell(new ReadOnlySpan<double>(values, 0, asked), new ReadOnlySpan<double>(rows, 0, asked));
        }

        values[0] = swarm.CopyBest(rows).Evaluations + swarm.GetStatus().Diversity + swarm.History.Length;
        return Describe(before, Counts());
    }
}
