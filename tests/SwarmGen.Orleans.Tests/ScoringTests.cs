using SwarmGen.Algorithms;

namespace SwarmGen.Cluster.Tests;

public sealed partial class ScoringTests(ScoringTests.Workers workers) : IClassFixture<ScoringTests.Workers>
{
    private IGrainFactory Client => workers.Cluster.Client;

    [Theory, InlineData(false), InlineData(true)]
    public async Task A_lifted_objective_and_its_constraints_give_the_bits_of_a_local_run(bool skipInfeasible)
    {
        SwarmOptions options = Runs.Options with
        {
            MaxEvaluations = 600,
            Polish = true,
            SkipInfeasible = skipInfeasible,
            Constraints = [Constraint.Inequality(x => x[2] - 3)],
        };
        using Pso local = new(Runs.Space, options), remote = new(Runs.Space, options);
        using var readings = new Readings("ripples");

        local.Minimize(default(Ripples));
        await remote.MinimizeAsync(Client.SwarmEvaluator("ripples"), maxConcurrency: 32);

        Assert.Equal(local.Outcome(), remote.Outcome());
        Assert.Equal((local.Result.Evaluations, local.BestValue), (readings["evaluations"], readings["best_value"]));
    }

    [Fact]
    public async Task Two_drivers_share_the_workers_and_never_exceed_their_threads()
    {
        using Pso first = Runs.Start(), second = Runs.Start();

        await Task.WhenAll(
            first.MinimizeAsync(Client.SwarmEvaluator("unsafe"), maxConcurrency: 8),
            second.MinimizeAsync(Client.SwarmEvaluator("unsafe"), maxConcurrency: 8));

        Assert.Equal((Runs.Expected, Runs.Expected), (first.Outcome(), second.Outcome()));
    }

    [Fact]
    public async Task An_exception_arrives_with_its_message_and_the_run_can_go_on()
    {
        using Pso swarm = Runs.Start();

        SwarmClusterException error = await FailureAsync(swarm, "throws");
        await swarm.MinimizeAsync(Client.SwarmEvaluator("bowl"), maxConcurrency: 8);

        Assert.Contains("MeshException: The mesh is torn.", error.Message);
        Assert.Equal([Runs.MarkedPoint], error.Points);
        Assert.Equal(Runs.Expected, swarm.Outcome());
    }

    [Theory]
    [InlineData("bowel", "No worker offers \"bowel\". The workers offer \"bowl\", \"differs\",")]
    [InlineData("plane", "\"plane\" has 2 variables on 127.0.0.1:")]
    [InlineData("differs", "\"differs\" has other constraints on 127.0.0.1:")]
    public async Task An_objective_that_does_not_fit_is_refused(string name, string message)
    {
        using Pso swarm = Runs.Start();

        Assert.StartsWith(message, (await FailureAsync(swarm, name)).Message);
    }

    [Fact]
    public async Task Cancelling_keeps_what_has_arrived()
    {
        using var cancellation = new CancellationTokenSource();
        using var readings = new Readings("waits");
        using Pso swarm = Runs.Start();

        Task<RunResult> run = swarm.MinimizeAsync(Client.SwarmEvaluator("waits"), 8, cancellation: cancellation.Token);
        await Runs.UntilAsync(() => readings["evaluations"] == 11);
        await cancellation.CancelAsync();
        RunResult paused = await run;
        workers.Release.Set();
        await swarm.MinimizeAsync(Client.SwarmEvaluator("waits"), maxConcurrency: 8);

        Assert.Equal((StopReason.Cancelled, 11), (paused.StopReason, paused.Evaluations));
        Assert.Equal((Runs.Expected, 60), (swarm.Outcome(), readings["evaluations"]));
    }

    [Fact]
    public async Task A_delegate_around_the_evaluator_works_unless_it_would_lose_constraints()
    {
        using Pso swarm = Runs.Start();

        InvalidOperationException error = await Assert.ThrowsAsync<InvalidOperationException>(
            () => swarm.MinimizeAsync(Around(Client.SwarmEvaluator("ripples"))));
        await swarm.MinimizeAsync(Around(Client.SwarmEvaluator("bowl")), maxConcurrency: 3);

        Assert.Contains("has constraints", error.Message);
        Assert.Equal(Runs.Expected, swarm.Outcome());

        static BatchEvaluator Around(BatchEvaluator inner) => (points, values, token) => inner(points, values, token);
    }

    [Fact]
    public async Task Bad_arguments_are_named()
    {
        Assert.Throws<ArgumentException>("name", () => Client.SwarmEvaluator(" "));
        Assert.Throws<ArgumentOutOfRangeException>(
            "options.Tries", () => Client.SwarmEvaluator("f", new() { Tries = 0 }));
        await Assert.ThrowsAsync<ArgumentException>(
            "positions", async () => await Client.SwarmEvaluator("bowl")(new double[7], new double[2], default));
        await Assert.ThrowsAsync<ArgumentOutOfRangeException>(
            "threads", () => TestCluster.StartAsync(silo => silo.AddSwarmObjective("f", Runs.Bowl, threads: 0)));
        await Assert.ThrowsAsync<ArgumentException>("name", () => TestCluster.StartAsync(
            silo => silo.AddSwarmObjective("f", Runs.Bowl).AddSwarmObjective("f", Runs.Bowl)));
    }

    private Task<SwarmClusterException> FailureAsync(Pso swarm, string name) =>
        Assert.ThrowsAsync<SwarmClusterException>(() => swarm.MinimizeAsync(Client.SwarmEvaluator(name), 8));

    public sealed class Workers : IAsyncLifetime
    {
        internal TestCluster Cluster { get; private set; } = null!;

        internal ManualResetEventSlim Release { get; } = new();

        public async ValueTask InitializeAsync() => Cluster = await TestCluster.StartAsync(
            silo => Offer(silo).AddSwarmObjective("differs", Runs.Bowl),
            silo => Offer(silo).AddSwarmObjective("differs", default(Ripples)));

        public ValueTask DisposeAsync() => Cluster.DisposeAsync();

        private static Probe NotThreadSafe()
        {
            int inside = 0;
            return new(_ =>
            {
                Assert.Equal(1, Interlocked.Increment(ref inside));
                Thread.Sleep(1);
                Interlocked.Decrement(ref inside);
            });
        }

        private ISiloBuilder Offer(ISiloBuilder silo) => silo
            .AddSwarmObjective("bowl", Runs.Bowl, dimension: 3)
            .AddSwarmObjective("plane", Runs.Bowl, dimension: 2)
            .AddSwarmObjective("ripples", default(Ripples), threads: 2)
            .AddSwarmObjective("unsafe", NotThreadSafe())
            .AddSwarmObjective("throws", Probe.AtMarkedPoint(() => throw new MeshException()))
            .AddSwarmObjective("waits", Probe.AtMarkedPoint(Release.Wait));
    }

    [Objective]
    internal readonly partial struct Ripples
    {
        public double Evaluate(ReadOnlySpan<double> x) => Math.Exp(Math.Cos(3 * x[0])) + Math.Sin(x[1] * x[2]);

        [Constraint]
        private static double Outside(ReadOnlySpan<double> x) => 1 - x[0] * x[0] - x[1] * x[1];

        [Constraint(Equality = true, Tolerance = 1.5)]
        private static double NearTheDiagonal(ReadOnlySpan<double> x) => x[0] - x[1];
    }

    private sealed class MeshException() : Exception("The mesh is torn.");
}
