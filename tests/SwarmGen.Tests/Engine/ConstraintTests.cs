using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Engine;

public sealed partial class ConstraintTests
{
    private static readonly SearchSpace Line = SearchSpace.Uniform(1, -1, 1);
    private static readonly SearchSpace Square = SearchSpace.Uniform(2, -10, 10);

    [Theory]
    [InlineData(1e12)]
    [InlineData(1e300)]
    [InlineData(1e-12)]
    public void A_feasible_point_wins_at_any_scale_of_the_objective(double scale)
    {
        Solution best =
            Swarm.Minimize(x => scale * x[0], Line, new() { Constraints = [Constraint.Inequality(x => 0.5 - x[0])] });

        Assert.True(best.IsFeasible);
        Assert.InRange(best.Position[0], 0.5, 0.5 + 1e-14);
    }

    [Fact]
    public void An_equality_is_followed_to_its_best_point() => Assert.All(Enumerable.Range(0, 10), seed =>
    {
        Solution best = Swarm.Minimize(default(OnLine), Square, new() { Seed = (ulong)seed });

        Assert.True(best.IsFeasible);
        Assert.InRange(double.Hypot(best.Position[0] - 1, best.Position[1] - 1), 0, 1e-3);
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Constraints_that_cannot_all_hold_end_with_the_least_violation(bool skip)
    {
        Constraint[] apart = [Constraint.Inequality(x => 2 * (0.5 - x[0])), Constraint.Inequality(x => x[0] + 0.25)];

        Solution best =
            Swarm.Minimize(x => x[0], Line, new() { Constraints = apart, SkipInfeasible = skip, Target = 5 });

        Assert.Equal((false, StopReason.MaxEvaluations), (best.IsFeasible, best.StopReason));
        Assert.Equal(0.75, best.Violation, 1e-9);
        Assert.Equal(0.5, best.Position[0], 1e-9);
        Assert.Equal(skip ? 0 : 20_000, best.Evaluations);
    }

    [Fact]
    public void A_constraint_that_gives_NaN_is_violated_however_it_is_given()
    {
        using var told = new Pso(Line);
        double[] rows = new double[told.BatchSize];
        while (told.Ask(rows) > 0)
        {
            told.Tell(rows, [.. rows.Select(x => -Math.Sqrt(x))]);
        }

        Solution lifted = Swarm.Minimize(default(Rooted), Line);
        Solution lambda =
            Swarm.Minimize(x => x[0], Line, new() { Constraints = [Constraint.Inequality(x => -Math.Sqrt(x[0]))] });
        Solution never =
            Swarm.Minimize(x => x[0], Line, new() { Constraints = [Constraint.Equality(_ => double.NaN)] });

        Assert.All([told.BestValue, lifted.Value, lambda.Value], value => Assert.InRange(value, 0, 1e-6));
        Assert.Equal((false, double.PositiveInfinity), (never.IsFeasible, never.Violation));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Lifted_constraints_give_the_bits_of_lambdas_at_every_width(bool skip)
    {
        var options = new SwarmOptions { Polish = true, Restarts = true, MaxEvaluations = 4000, SkipInfeasible = skip };
        Constraint extra = Constraint.Inequality(x => x[0] - 0.8);
        using var lambdas =
            new Pso(Square, options with { Constraints = [extra, Constraint.Equality(x => x[0] + x[1] - 2)] });
        lambdas.Minimize(x => x[0] * x[0] + x[1] * x[1]);

        Assert.All(Twin.Widths, lanes =>
        {
            using var lifted = new Pso(Square, options with { Constraints = [extra], Lanes = lanes });
            lifted.Minimize(default(OnLine));
            Assert.Equal(lambdas.Outcome(), lifted.Outcome());
        });
    }

    [Fact]
    public void A_lifted_objective_is_kept_from_infeasible_points_and_allocates_nothing()
    {
        using var swarm = new Pso(Square, new() { SkipInfeasible = true, Polish = true });
        var objective = new Indexed([5, 4, 3]);
        swarm.Prepare();

        Assert.Equal(0, Driving.BytesAllocatedBy(() => swarm.Minimize(objective)));
        Assert.Equal(3, swarm.BestValue);
    }

    [Fact]
    public void A_tolerance_that_is_negative_or_not_finite_is_refused() =>
        Assert.All([-1, double.NaN, double.PositiveInfinity], tolerance =>
        Assert.Throws<ArgumentOutOfRangeException>(nameof(tolerance), () => Constraint.Equality(x => x[0], tolerance)));

    [Objective]
    private readonly partial struct OnLine
    {
        public double Evaluate(ReadOnlySpan<double> x) => x[0] * x[0] + x[1] * x[1];

        [Constraint(Equality = true)]
        private static double Sum(ReadOnlySpan<double> x) => x[0] + x[1] - 2;
    }

    [Objective]
    private readonly partial struct Rooted
    {
        public double Evaluate(ReadOnlySpan<double> x) => x[0];

        [Constraint]
        private static double Root(ReadOnlySpan<double> x) => -Math.Sqrt(x[0]);
    }

    /// <summary>Throws on any point that breaks its constraint.</summary>
    [Objective]
    private readonly partial struct Indexed(double[] table)
    {
        public double Evaluate(ReadOnlySpan<double> x) => table[(int)x[0]];

        [Constraint]
        private static double InTable(ReadOnlySpan<double> x) => Math.Abs(x[0] - 1.4) - 1.4;
    }
}
