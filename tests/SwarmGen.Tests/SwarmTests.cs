using SwarmGen.Algorithms;
using SwarmGen.CompilerServices;
using SwarmGen.Objectives;

namespace SwarmGen.Tests;

public sealed partial class SwarmTests
{
    private static readonly SearchSpace Square = SearchSpace.Uniform(2, -10, 10);

    [Fact]
    public void A_lambda_and_a_box_are_enough()
    {
        Solution best = Swarm.Minimize(x => x[0] * x[0] + Math.Abs(x[1] - 3), Square);

        Assert.Equal(StopReason.Converged, best.StopReason);
        Assert.Equal(0, best.Value, 1e-14);
        Assert.Equal(3, best.Position[1], 1e-14);
    }

    [Fact]
    public void Explicit_options_win()
    {
        var options = new SwarmOptions { Seed = 3, Particles = 7, SubSwarms = 2, MaxGenerations = 5000 };
        options = options with { Polish = false, Restarts = false };
        using var plain = new RingPso(Square, options);
        RunResult expected = plain.Minimize(default(Bumps));

        Solution best = Swarm.Minimize(default(Bumps), Square, options);

        Assert.Equal(
            (expected.Value, 14 * 5001, StopReason.MaxGenerations), (best.Value, best.Evaluations, best.StopReason));
        Assert.Equal(plain.BestPosition, best.Position);
    }

    [Fact]
    public void A_thousand_variables_are_solved()
    {
        Solution best =
            Swarm.Minimize(new Sphere(), SearchSpace.Uniform(1000, -1, 2), new() { MaxEvaluations = 100_000 });

        Assert.InRange(best.Value, 0, 1e-2);
    }

    [Fact]
    public void A_huge_problem_gets_a_small_swarm()
    {
        using var swarm = new AutoSwarm(SearchSpace.Uniform(SearchSpace.MaxDimension, 0, 1));

        Assert.Equal(8, swarm.BatchSize);
    }

    [Fact]
    public void Maximizing_is_minimizing_the_negative_with_the_constraints_kept()
    {
        var options = new SwarmOptions { MaxEvaluations = 5000 };
        Constraint[] fence = [Constraint.Inequality(x => x[0] + x[1] - 4)];
        Solution least = Swarm.Minimize(x => -(9 - x[0] * x[0] + x[1]), Square, options with { Constraints = fence });

        Solution[] greatest =
        [
            Swarm.Maximize(default(Hill), Square, options),
            Swarm.Maximize<IObjective>(default(Hill), Square, options with { Threads = 2 }),
            Swarm.Maximize(x => 9 - x[0] * x[0] + x[1], Square, options with { Constraints = fence }),
        ];

        Assert.Equal(-13.25, least.Value, 1e-6);
        Assert.All(
            greatest,
            best => Assert.Equal([-least.Value, .. least.Position], (double[])[best.Value, .. best.Position]));
    }

    [Fact]
    public void Maximizing_speaks_in_the_users_sign()
    {
        List<double> observed = [];
        var progress = new LastValue();

        Solution best =
            Swarm.Maximize(default(Hill), Square, new() { Target = 13.2, Progress = progress, OnGeneration = Observe });

        Assert.Equal(StopReason.Target, best.StopReason);
        Assert.InRange(best.Value, 13.2, 13.25);
        Assert.Equal((best.Value, best.Value), (observed[^1], progress.Value));
        Assert.Equal(
            double.NegativeInfinity, Swarm.Maximize(_ => double.NaN, Square, new() { MaxEvaluations = 100 }).Value);

        bool Observe(SwarmStatus status)
        {
            observed.Add(status.BestValue);
            return true;
        }
    }

    [Fact]
    public void Maximizing_keeps_a_lifted_objective_in_lanes() =>
        Assert.Equal(7, Swarm.Maximize(default(OnlyInLanes), Square, new() { MaxEvaluations = 100 }).Value);

    [Fact]
    public void A_missing_argument_is_named()
    {
        Assert.Throws<ArgumentNullException>("objective", () => Swarm.Maximize<IObjective>(null!, Square));
        Assert.Throws<ArgumentNullException>("space", () => Swarm.Minimize(Bumps.At, null!));
    }

    [Objective]
    private readonly partial struct Hill
    {
        public double Evaluate(ReadOnlySpan<double> x) => 9 - x[0] * x[0] + x[1];

        [Constraint]
        private static double Fence(ReadOnlySpan<double> x) => x[0] + x[1] - 4;
    }

    private readonly struct OnlyInLanes : ILiftedObjective
    {
        public double Evaluate(ReadOnlySpan<double> x) => throw new InvalidOperationException();

        public void EvaluateTiles(in TileBatch batch)
        {
            for (int point = 0; point < batch.Tiles * batch.Lanes; point++)
            {
                batch.StorePoint(point, 7);
            }
        }
    }

    private sealed class LastValue : IProgress<SwarmStatus>
    {
        public double Value { get; private set; }

        public void Report(SwarmStatus value) => Value = value.BestValue;
    }
}
