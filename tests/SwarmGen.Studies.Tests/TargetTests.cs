using SwarmGen.Algorithms;
using SwarmGen.Objectives;
using SwarmGen.Studies.Reports;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Tests;

public class TargetTests
{
    // Three runs of 1,000 evaluations in 3 variables, which reach two targets, one and none.
    private static readonly Sample Mixed = new(
        Bench.Plain,
        Bench.Bowl with { Targets = [1, 0.1, 0.01] },
        [Reaching(new(30, 0.1), new(300, 0.4)), Reaching(new Cost(60, 0.2)), Reaching()]);

    [Fact]
    public void A_run_notes_the_generation_that_reaches_each_target_and_ends_at_the_last()
    {
        var problem = Problem.Bbob(1, 3, Budget.Evaluations(100_000));
        RunRecord record = new Run(Bench.Plain, problem, RunKey.Of(Bench.Plain, problem, 4), "").Execute(default);

        BbobFunction function = Bbob.Create(1, 3, instance: 4);
        using var swarm = new Pso(function.Space, new() { Seed = 4, MaxEvaluations = 100_000, HistoryCapacity = 2500 });
        swarm.Minimize(function);
        SwarmStatus[] history = swarm.History.ToArray();
        IEnumerable<long> expected = Enumerable.Range(0, 51).Select(
            i => history.First(status => status.BestValue - function.Minimum <= Math.Pow(10, 2 - i / 5.0)).Evaluations);
        Assert.Equal(expected, record.Reached.Select(cost => cost.Evaluations));
        Assert.Equal(record.Reached[^1].Evaluations, record.Evaluations);
        Assert.Equal(record.Reached.OrderBy(cost => cost.Seconds), record.Reached);
        Assert.InRange(record.Reached[^1].Seconds, 0, record.Seconds);
    }

    [Fact]
    public void The_expected_running_time_charges_failed_runs_to_the_successes() => Assert.Equal(
        [(30 + 60 + 1000) / 2.0, 300 + 1000 + 1000, double.PositiveInfinity],
        Enumerable.Range(0, 3).Select(Mixed.ExpectedRunningTimeToTarget));

    [Fact]
    public void The_share_of_targets_counts_every_problem_alike()
    {
        var solved = new Sample(Bench.Plain, Bench.Bowl with { Targets = [1] }, [Reaching(new Cost(45, 0.3))]);
        var byEvaluations = Attainment.ByEvaluationsPerVariable([Mixed, solved]);

        Assert.Equal(0, byEvaluations.ShareWithin(9));
        Assert.Equal(1 / 9.0 / 2, byEvaluations.ShareWithin(10), 1e-12);
        Assert.Equal((3 / 9.0 + 1) / 2, byEvaluations.ShareWithin(100), 1e-12);
        Assert.Equal(2 / 9.0 / 2, Attainment.BySeconds([Mixed, solved]).ShareWithin(0.25), 1e-12);
    }

    [Fact]
    public async Task The_report_survives_runs_that_find_no_feasible_point_and_shows_every_plot()
    {
        using var bench = new Bench();
        Problem hopeless = Bench.Bowl with { Name = "Hopeless", Create = _ => new(new Hopeless(), 0), Targets = [1] };
        bench.Experiment = Bench.Tiny with { Problems = [hopeless], Runs = 2 };

        Assert.Equal(0, await bench.Invoke("run toy"));

        string report = File.ReadAllText(bench.PathOf("report.md"));
        Assert.Contains("| Slow | ∞ | ∞ | ∞ | ∞ | = (p 1) |", report);
        Assert.All(["targets-by-evaluations", "targets-by-seconds", "expected-running-time"], kind =>
        {
            Assert.Contains($"](tiny-{kind}.png)", report);
            Assert.True(File.Exists(bench.PathOf($"tiny-{kind}.png")));
        });
    }

    private static RunRecord Reaching(params Cost[] costs) =>
        new(RunKey.Of(Bench.Plain, Bench.Bowl, 1), "", 0, 1000, 1) { Traces = [], Reached = costs };
}

[Objective]
internal readonly partial struct Hopeless
{
    public double Evaluate(ReadOnlySpan<double> x) => x[0] * x[0];

    [Constraint]
    private static double OutsideTheBox(ReadOnlySpan<double> x) => 1000 - x[0];
}
