using SwarmGen.Objectives;
using static SwarmGen.Tests.Support.Formulas;

namespace SwarmGen.Tests.Auto;

/// <summary>Kinds of problem on which a swarm alone gives a poor answer with no sign of it.</summary>
public sealed class AnswerTests
{
    [Fact]
    public void A_curved_equality_is_followed() => AssertSolved(
        -Math.Sqrt(3),
        x => x[0] + x[1] + x[2],
        SearchSpace.Uniform(3, -2, 2),
        Constraint.Equality(x => Sum(x, (_, v) => v * v) - 1));

    [Fact]
    public void A_linear_programme_ends_in_its_corner() => AssertSolved(
        900,
        x => Sum(x, (i, v) => (i + 1) * v),
        SearchSpace.Uniform(10, 0, 200),
        Constraint.Equality(x => Sum(x, (_, v) => v) - 500));

    // Problem 71 of W. Hock and K. Schittkowski, whose first variable is 1 at the optimum.
    [Fact]
    public void Equalities_hold_beside_a_whole_number() => AssertSolved(
        17.014017,
        x => x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2],
        new(Variable.Integer(1, 5), Variable.Real(1, 5), Variable.Real(1, 5), Variable.Real(1, 5)),
        Constraint.Inequality(x => 25 - x[0] * x[1] * x[2] * x[3]),
        Constraint.Equality(x => Sum(x, (_, v) => v * v) - 40));

    [Fact]
    public void A_point_that_is_feasible_only_on_a_bound_is_found() => AssertSolved(
        0,
        x => 50 * x[0] - 0.5 * x[1],
        new(Variable.Integer(0, 1), Variable.Real(0, 60)),
        Constraint.Inequality(x => x[1] - 60 * x[0]));

    [Fact]
    public void Each_constraint_counts_on_its_own_scale() => AssertSolved(
        2 + 9,
        x => x[0] * x[0] + x[1] * x[1] + x[2] * x[2],
        SearchSpace.Uniform(3, -10, 10),
        Constraint.Equality(x => 1e9 * (x[0] * x[1] - 1), 1e-3),
        Constraint.Inequality(x => 1e-9 * (3 - x[2])));

    [Theory]
    [InlineData(1e30, 3)]
    [InlineData(1e30, -4e11)]
    [InlineData(1e300, 0.02)]
    public void A_vast_range_means_any_value(double bound, double center) =>
        AssertSolved(0, x => Square(x[0] / center - 1) + Square(x[1] + 0.5), SearchSpace.Uniform(2, -bound, bound));

    [Fact]
    public void Hundreds_of_variables_meet_an_equality()
    {
        Solution best = Swarm.Minimize(
            x => Sum(x, (i, v) => (1 + i % 2) * v * v),
            SearchSpace.Uniform(400, 0, 1),
            new() { Constraints = [Constraint.Equality(x => Sum(x, (_, v) => v) - 30)], MaxEvaluations = 8000 });

        Assert.Equal(0, best.Violation);
        Assert.Equal(30.0 * 30 / 300, best.Value, 1e-5);
    }

    [Theory]
    [InlineData(3)] // Separable and rugged: the sweep.
    [InlineData(7)] // Plateaus: CMA-ES.
    [InlineData(13)] // A sharp ridge: the refinement.
    [InlineData(21)] // Peaks with no pattern: many starts.
    public void Functions_that_need_different_searches_are_all_solved(int number)
    {
        BbobFunction function = Bbob.Create(number, dimension: 5, instance: 77);

        Solution best = Swarm.Minimize(function, function.Space, new() { Target = function.Minimum + 1e-7 });

        Assert.Equal(StopReason.Target, best.StopReason);
    }

    private static void AssertSolved(
        double least, Func<ReadOnlySpan<double>, double> objective, SearchSpace space, params Constraint[] constraints)
    {
        for (ulong seed = 0; seed < 3; seed++)
        {
            Solution best = Swarm.Minimize(objective, space, new() { Seed = seed, Constraints = constraints });

            Assert.Equal(0, best.Violation);
            Assert.Equal(least, best.Value, 1e-5);
        }
    }
}
