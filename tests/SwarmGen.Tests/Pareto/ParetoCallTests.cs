using System.Text.Json;
using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Pareto;

public sealed class ParetoCallTests
{
    private static readonly SearchSpace Square = SearchSpace.Uniform(2, -4, 4);
    private static readonly SwarmOptions Brief = new() { MaxEvaluations = 4000 };

    // The front is the segment from (0, 0) to (2, 0), and its hypervolume up to (4, 4) is 40 / 3.
    private static void Bowls(ReadOnlySpan<double> x, Span<double> f)
    {
        f[0] = x[0] * x[0] + x[1] * x[1];
        f[1] = (x[0] - 2) * (x[0] - 2) + x[1] * x[1];
    }

    [Theory, InlineData(1, 1, 0), InlineData(1e-60, 1e60, 0), InlineData(1e9, 1e-9, 0), InlineData(1, 1e-3, 1e9)]
    public void Scales_and_offsets_make_no_difference(double first, double second, double offset)
    {
        ParetoFront front = Swarm.Pareto(
            (x, f) =>
            {
                Bowls(x, f);
                (f[0], f[1]) = (first * f[0] - offset, second * f[1]);
            },
            2,
            Square,
            Brief);

        Assert.Equal(100, front.Count);
        Assert.InRange(front.Hypervolume(4 * first - offset, 4 * second) / (first * second), 13.26, 40.0 / 3);
        Assert.Equal(0, front[0].Position[0], 0.02);
        Assert.Equal(2, front[^1].Position[0], 0.02);
        Assert.Equal(1, front.BestCompromise().Position[0], 0.03);
    }

    [Fact]
    public void Weights_move_the_compromise()
    {
        ParetoFront front = Swarm.Pareto(Bowls, 2, Square, Brief);

        Assert.Same(front[0], front.BestCompromise(1, 0));
        Assert.Equal(2.0 / 3, front.BestCompromise(Math.Sqrt(8), 1).Position[0], 0.03);
        Assert.Throws<ArgumentException>("weights", () => front.BestCompromise(1));
        Assert.Throws<ArgumentException>("weights", () => front.BestCompromise(1, -1));
        Assert.Throws<ArgumentException>("weights", () => front.BestCompromise(0, 0));
        Assert.Throws<ArgumentException>("reference", () => front.Hypervolume(1, 2, 3));
        Assert.Throws<ArgumentException>("reference", () => front.Hypervolume(1, double.NaN));
        Assert.Throws<ArgumentException>("reference", () => ParetoFront.HypervolumeOf([], new double[9]));
    }

    [Fact]
    public void The_values_are_those_of_the_lambda_to_the_bit()
    {
        double rate = 1.37;
        Constraint[] constraints = [Constraint.Inequality(x => Math.Sin(3 * x[0]) + 0.2 - Math.Exp(x[1]))];
        ParetoFront front = Swarm.Pareto(
            (x, f) =>
            {
                f[0] = Math.Pow(5 + x[0], rate) + Math.Cosh(x[1] + 1);
                f[1] = Math.Exp(-rate * x[0]) + Math.Tanh(x[1]);
            },
            2,
            Square,
            Brief with { Constraints = constraints });

        Assert.Equal(100, front.Count);
        Assert.All(front.Select(point => (x: point.Position, point.Values)), point =>
        {
            Assert.Equal(Math.Pow(5 + point.x[0], rate) + Math.Cosh(point.x[1] + 1), point.Values[0]);
            Assert.Equal(Math.Exp(-rate * point.x[0]) + Math.Tanh(point.x[1]), point.Values[1]);
            Assert.True(Math.Sin(3 * point.x[0]) + 0.2 - Math.Exp(point.x[1]) <= 0);
        });
    }

    [Theory, InlineData(double.NaN), InlineData(double.PositiveInfinity), InlineData(double.NegativeInfinity)]
    public void A_value_that_is_not_finite_ranks_worst(double failure)
    {
        ParetoFront front = Swarm.Pareto(
            (x, f) => (f[0], f[1]) = (x[0], x[0] < 1 ? failure : x[1] * x[1] - x[0]), 2, Square, Brief);
        ParetoFront none = Swarm.Pareto((x, f) => (f[0], f[1]) = (x[0], failure), 2, Square, Brief);

        Assert.Equal(100, front.Count);
        Assert.InRange(front[0].Position[0], 1, 1.01);
        Assert.Empty(none);
        Assert.StartsWith("No front: an objective was NaN or infinite", none.ToString(), StringComparison.Ordinal);
    }

    [Theory, InlineData(1), InlineData(2), InlineData(7)]
    public void Huge_values_and_tiny_fronts_break_nothing(int size)
    {
        ParetoFront front = Swarm.Pareto(
            (x, f) => (f[0], f[1], f[2]) = (4e307 * x[0], -4e307 * x[0], x[1] > 0 ? double.MaxValue : 1e-320 * x[1]),
            3,
            Square,
            Brief with { FrontSize = size });

        Assert.Equal(size, front.Count);
        Assert.Contains(front.BestCompromise(), front);
    }

    [Fact]
    public void Objectives_that_agree_close_in_on_one_point() => Assert.InRange(
        Swarm.Pareto((x, f) => (f[0], f[1]) = (x[0] * x[0], x[1] * x[1]), 2, Square).Max(point => point.Values.Sum()),
        0,
        1e-20);

    [Fact]
    public void An_unwritten_objective_is_named()
    {
        Action<ReadOnlySpan<double>, Span<double>>[] unlifted = [(x, f) => (f[0], f[2]) = (x[0], x[1])];
        Action[] calls =
        [
            () => Swarm.Pareto(unlifted[0], 3, Square),
            () => Swarm.Pareto((x, f) => f[0] = Math.Exp(x[0]), 2, Square),
            () => Swarm.Pareto((x, f) => (f[0], f[1]) = (x[0], f[1] + x[1]), 2, Square),
            () => Swarm.Pareto(
                (x, f) =>
                {
                    f[0] = Math.Exp(x[0]);
                    if (x[1] < 3)
                    {
                        f[1] = -x[0];
                    }
                },
                2,
                Square),
        ];

        Assert.All(calls, call =>
            Assert.Contains("f[1]", Assert.Throws<InvalidOperationException>(call).Message, StringComparison.Ordinal));
    }

    [Fact]
    public void An_index_past_the_objectives_is_explained() => Assert.Contains(
        "f[0] to f[1]",
        Assert.Throws<IndexOutOfRangeException>(() => Swarm.Pareto((x, f) => f[2] = x[0], 2, Square)).Message,
        StringComparison.Ordinal);

    // Both fronts are a quarter of the unit circle.
    [Fact]
    public void A_front_spreads_along_curved_equalities_of_any_scale()
    {
        Constraint sphere = Constraint.Equality(x => x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3] - 1);
        Constraint[][] sets = [[sphere], [sphere, Constraint.Equality(x => 1e5 * (x[2] - x[3] * x[0])), sphere]];

        Assert.All(sets, constraints => Assert.InRange(
            Swarm.Pareto(
                (x, f) => (f[0], f[1]) = (x[0], x[1]),
                2,
                SearchSpace.Uniform(4, -2, 3),
                Brief with { Constraints = constraints }).Hypervolume(0, 0),
            0.99 * Math.PI / 4,
            Math.PI / 4));
    }

    // Shares that sum to 1: the least sum of squares has them all equal, and the most gain has all in the last.
    [Fact]
    public void A_front_along_a_linear_equality_reaches_its_corner()
    {
        ParetoFront front = Swarm.Pareto(
            (x, f) =>
                (f[0], f[1]) = (x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3], -x[1] - 2 * x[2] - 3 * x[3]),
            2,
            SearchSpace.Uniform(4, 0, 1),
            Brief with { Constraints = [Constraint.Equality(x => x[0] + x[1] + x[2] + x[3] - 1)] });

        Assert.Equal(0.25, front[0].Values[0], 1e-3);
        Assert.Equal(-3, front[^1].Values[1], 1e-3);
    }

    [Fact]
    public void An_infeasible_problem_says_so()
    {
        ParetoFront front =
            Swarm.Pareto(Bowls, 2, Square, Brief with { Constraints = [Constraint.Inequality(x => 5 - x[0])] });

        Assert.Empty(front);
        Assert.False(front.IsFeasible);
        Assert.Equal(1, front.Violation);
        Assert.Equal(0, front.Hypervolume(9, 9));
        Assert.Equal("No front: infeasible, by at least 1; 4000 evaluations, MaxEvaluations", front.ToString());
        Assert.Throws<InvalidOperationException>(() => front.BestCompromise());
    }

    [Fact]
    public void A_cancelled_call_keeps_what_it_has_scored()
    {
        using var source = new CancellationTokenSource();
        int calls = 0;
        ParetoFront front = Swarm.Pareto(
            (x, f) =>
            {
                (f[0], f[1]) = (x[0], -x[0]);
                if (++calls == 5)
                {
                    source.Cancel();
                }
            },
            2,
            Square,
            cancellation: source.Token);

        Assert.Equal((calls, calls, StopReason.Cancelled), (front.Count, front.Evaluations, front.StopReason));
    }

    [Fact]
    public void A_small_discrete_front_is_found_whole_and_then_stalls()
    {
        var space = new SearchSpace(Variable.Integer(0, 9).Named("n"), Variable.OneOf(3, 1, 2));
        ParetoFront front = Swarm.Pareto(
            (x, f) => (f[0], f[1]) = (x[0], x[1] - x[0]), 2, space, new() { StallGenerations = 10 });

        Assert.Equal(StopReason.Stalled, front.StopReason);
        Assert.Equal([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], front.Select(point => point["n"]));
        Assert.Equal("(2, -1) at (n = 2, 1)", front[2].ToString());
        Assert.Equal([2, -1], JsonSerializer.Deserialize<ParetoPoint[]>(JsonSerializer.Serialize(front))![2].Values);
    }

    [Fact]
    public void A_callback_can_read_the_front_as_it_grows()
    {
        List<int> counts = [];
        AutoPareto? swarm = null;
        using (swarm = new(Square, Brief with { Objectives = 2, OnGeneration = _ => Note() }))
        {
            swarm.Minimize(Bowls);
        }

        Assert.InRange(counts[0], 1, 48);
        Assert.Equal(100, counts[^1]);

        bool Note()
        {
            counts.Add(swarm!.GetFront().Count);
            return true;
        }
    }

    [Fact]
    public async Task What_does_not_suit_the_number_of_objectives_is_refused()
    {
        using var two = new Smpso(Square, new() { Objectives = 2 });
        using var one = new Smpso(Square);

        Assert.Throws<ArgumentOutOfRangeException>("objectives", () => Swarm.Pareto(Bowls, 1, Square));
        Assert.Throws<ArgumentOutOfRangeException>("objectives", () => Swarm.Pareto(Bowls, 65, Square));
        Assert.Throws<ArgumentNullException>("objective", () => Swarm.Pareto(null!, 2, Square));
        Assert.Throws<ArgumentException>("objectives", () => Swarm.Pareto(Bowls, 2, Square, new() { Objectives = 3 }));
        Assert.Throws<ArgumentOutOfRangeException>(
            "FrontSize", () => Swarm.Pareto(Bowls, 2, Square, new() { FrontSize = 0 }));
        Assert.Throws<ArgumentException>("Target", () => Swarm.Pareto(Bowls, 2, Square, new() { Target = 0 }));
        Assert.Throws<ArgumentException>("Polish", () => Swarm.Pareto(Bowls, 2, Square, new() { Polish = true }));
        Assert.Throws<ArgumentException>("Objectives", () => new Pso(Square, new() { Objectives = 2 }));
        Assert.Throws<ArgumentException>(() => Swarm.Minimize(x => x[0], Square, new() { Objectives = 2 }));
        Assert.Throws<ArgumentException>("objective", () => two.Minimize(x => x[0]));
        await Assert.ThrowsAsync<ArgumentException>(() => two.MaximizeAsync((_, _, _) => default));
        Assert.Throws<ArgumentException>("values", () => two.Tell(new double[two.Ask(two.Positions())]));
        Assert.Throws<InvalidOperationException>(() => one.Minimize(Bowls));
    }
}
