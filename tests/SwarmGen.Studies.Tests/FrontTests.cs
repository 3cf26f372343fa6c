using SwarmGen.Algorithms;
using SwarmGen.Studies.Commands;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Tests;

public class FrontTests
{
    private static readonly Algorithm Constricted = new("Smpso", (s, o) => new Smpso(s, o));

    // The true front is the line from (0, 1) to (1, 0), which dominates half of the unit square.
    private static readonly Problem Line = new(
        "Line",
        SearchSpace.Uniform(2, 0, 1),
        Budget.Evaluations(2000),
        _ => ProblemInstance.OfFront(new Seesaw(), [1, 1], 0.5))
    {
        Targets = [0.5, 0.05, 1e-9],
    };

    [Fact]
    public void The_error_is_the_share_of_the_hypervolume_that_the_front_lacks()
    {
        RunRecord record = new Run(Constricted, Line, RunKey.Of(Constricted, Line, 2), "").Execute(default);

        using var swarm = new Smpso(Line.Space, new() { Seed = 2, MaxEvaluations = 2000, Objectives = 2 });
        swarm.Minimize(new Seesaw());
        double[][] steps = [.. swarm.GetFront().Select(point => point.Values).Where(f => f[1] < 1), [1, 1]];
        double area = steps.Zip(steps.Skip(1), (f, next) => (next[0] - f[0]) * (1 - f[1])).Sum();
        Assert.Equal(1 - area / 0.5, record.Error, 1e-12);
        Assert.Equal(2, record.Reached.Count);
    }

    [Fact]
    public async Task Only_an_algorithm_for_fronts_is_run_on_one()
    {
        using var bench = new Bench { Experiment = new("line", [Constricted], [Line], Runs: 2) };
        Assert.Equal(0, await bench.Invoke("run toy --shard 1/1"));

        bench.Experiment = bench.Experiment with { Algorithms = [Bench.Plain] };
        Assert.Equal(CommandLine.Failed, await bench.Invoke("run toy --shard 1/1"));
        Assert.Contains("Pso is for one objective", bench.Errors);
    }

    [Fact]
    public void A_front_needs_a_reference_and_a_volume()
    {
        Assert.Throws<ArgumentException>("reference", () => ProblemInstance.OfFront(new Seesaw(), [1], 1));
        Assert.Throws<ArgumentOutOfRangeException>(
            "hypervolume", () => ProblemInstance.OfFront(new Seesaw(), [1, 1], 0));
    }

    private sealed class Seesaw : IMultiObjective
    {
        public void Evaluate(ReadOnlySpan<double> x, Span<double> f) => (f[0], f[1]) = (x[0], 1 - x[0] + x[1]);
    }
}
