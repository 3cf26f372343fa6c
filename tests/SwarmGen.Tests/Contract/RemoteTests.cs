using SwarmGen.CompilerServices;

namespace SwarmGen.Tests.Contract;

/// <summary>An objective whose constraints are scored elsewhere, as on a cluster.</summary>
public sealed partial class RemoteTests : ContractTests
{
    [Theory, MemberData(nameof(Algorithms))]
    public async Task Constraints_that_travel_with_the_values_give_the_bits_of_a_local_run(string algorithm)
    {
        foreach (Feature feature in (Feature[])[Feature.Plain, Feature.Constraints, Feature.Everything])
        {
            Scenario scenario = Scenario.Of(algorithm, feature);
            using SwarmOptimizer swarm = scenario.Create();
            var remote = new Elsewhere(default(Fenced));

            RunResult result = await swarm.MinimizeAsync(remote.EvaluateAsync, maxConcurrency: 3);

            Assert.Equal(scenario.Outcome(local => local.Minimize(default(Fenced))), swarm.Outcome());
            Assert.Equal(result.Evaluations, remote.Evaluations);
        }
    }

    [Theory, InlineData(Feature.Constraints), InlineData(Feature.Everything)]
    public async Task A_checkpoint_from_any_moment_goes_on_here_or_elsewhere_to_the_same_end(Feature feature)
    {
        Scenario scenario = Scenario.Of("Pso", feature);
        string expected = scenario.Outcome(local => local.Minimize(default(Fenced)));
        List<byte[]> checkpoints = [];
        using SwarmOptimizer swarm = scenario.Create();
        int calls = 0;
        var remote = new Elsewhere(default(Fenced), first: () =>
        {
            if (Interlocked.Increment(ref calls) % 37 == 0)
            {
                var stream = new MemoryStream();
                swarm.Save(stream);
                lock (checkpoints)
                {
                    checkpoints.Add(stream.ToArray());
                }
            }
        });

        await swarm.MinimizeAsync(remote.EvaluateAsync, maxConcurrency: 3);

        Assert.Equal(expected, swarm.Outcome());
        Assert.InRange(checkpoints.Count, 10, 200);
        foreach (byte[] checkpoint in checkpoints.Take(12))
        {
            using SwarmOptimizer here = scenario.Create(), elsewhere = scenario.Create();
            here.Load(new MemoryStream(checkpoint));
            elsewhere.Load(new MemoryStream(checkpoint));
            here.Minimize(default(Fenced));
            await elsewhere.MinimizeAsync(new Elsewhere(default(Fenced)).EvaluateAsync);
            Assert.Equal((expected, expected), (here.Outcome(), elsewhere.Outcome()));
        }
    }

    [Fact]
    public async Task Maximizing_gives_the_bits_of_a_local_run()
    {
        Scenario scenario = Scenario.Of("Pso", Feature.SkipInfeasible);
        using SwarmOptimizer swarm = scenario.Create();

        await swarm.MaximizeAsync(new Elsewhere(default(Fenced)).EvaluateAsync);

        Assert.Equal(scenario.Outcome(local => local.Maximize(default(Fenced))), swarm.Outcome());
    }

    [Fact]
    public void Rows_are_scored_in_lanes_with_each_constraint_on_its_own()
    {
        var scorer = new RowScorer(default(Fenced));
        double[][] points = [.. Enumerable.Range(0, 11).Select(i => (double[])[0.37 * i, 1 - 0.1 * i])];
        double[] values = new double[11], constraints = new double[22];

        scorer.Score([.. points.SelectMany(point => point)], dimension: 2, values, constraints);

        Assert.Equal(Swarm.VectorBits / 64, scorer.Lanes);
        Assert.Equal([double.NaN, 2], scorer.Tolerances.ToArray());
        Assert.Equal(Twin.Evaluate(default(Fenced), lanes: 1, points), values);
        Assert.Equal(points.SelectMany(x => (double[])[x[0] * x[1] - 3, x[0] - x[1]]), constraints);
        Assert.Throws<ArgumentException>("values", () => scorer.Score([1, 2, 3, 4], 2, new double[3], []));
    }

    [Objective]
    internal readonly partial struct Fenced
    {
        public double Evaluate(ReadOnlySpan<double> x) => Math.Exp(Math.Cos(3 * x[0])) + Math.Sin(x[0] * x[1]);

        [Constraint]
        private static double UnderTheCurve(ReadOnlySpan<double> x) => x[0] * x[1] - 3;

        [Constraint(Equality = true, Tolerance = 2)]
        private static double NearTheDiagonal(ReadOnlySpan<double> x) => x[0] - x[1];
    }

    private sealed class Elsewhere(IObjective objective, Action? first = null) : RemoteObjective
    {
        private readonly RowScorer _scorer = new(objective);
        private int _evaluations;

        public int Evaluations => _evaluations;

        public ValueTask EvaluateAsync(ReadOnlyMemory<double> points, Memory<double> values, CancellationToken _) =>
            throw new InvalidOperationException($"The engine should have looked behind the delegate, at {this}.");

        public override ValueTask<ReadOnlyMemory<double>> OpenAsync(int dimension, CancellationToken cancellation) =>
            new(_scorer.Tolerances.ToArray());

        public override int RowsPerCall(int rows, int dimension, int maxConcurrency) => 5;

        public override ValueTask ScoreAsync(
            ReadOnlyMemory<double> positions,
            int dimension,
            Memory<double> values,
            Memory<double> constraints,
            CancellationToken cancellation)
        {
            first?.Invoke();
            _scorer.Score(positions.Span, dimension, values.Span, constraints.Span);
            Interlocked.Add(ref _evaluations, values.Length);
            return default;
        }

        public override void Observe(RunResult soFar)
        {
        }
    }
}
