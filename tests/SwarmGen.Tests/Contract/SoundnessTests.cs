using CsCheck;

namespace SwarmGen.Tests.Contract;

public sealed class SoundnessTests : ContractTests
{
    private static readonly Func<ReadOnlySpan<double>, double>[] Hostile =
    [
        _ => 0,
        _ => double.NaN,
        _ => double.PositiveInfinity,
        _ => double.NegativeInfinity,
        x => -1e308 - Bumps.At(x),
        x => x[0] * 1e307,
        x => x[0] > 0.5 ? double.NaN : x[0] < -0.5 ? double.PositiveInfinity : Bumps.At(x),
    ];

    [Theory, MemberData(nameof(Algorithms))]
    public void Points_counts_and_bests_are_right_for_any_box_and_budget(string algorithm)
    {
        Gen<(double Lower, double Width)> variable =
            Gen.Select(Gen.Double[-1e3, 1e3], Gen.OneOf(Gen.Const(0.0), Gen.Double[1e-9, 1e3]));
        Gen.Select(variable.Array[1, 9], Gen.Long[1, 900], Gen.ULong).Sample(
            (variables, budget, seed) =>
            {
                var space = new SearchSpace(
                    [.. variables.Select(v => v.Lower)],
                    [.. variables.Select(v => v.Lower + v.Width)]);
                Audit(new Scenario(algorithm, space, new() { MaxEvaluations = budget, Seed = seed }), Bumps.At);
            },
            seed: "0000SwarmGen",
            iter: 25,
            threads: 1);
    }

    [Theory, MemberData(nameof(Cases))]
    public void Points_counts_and_bests_are_right_with_each_feature(string algorithm, Feature feature) =>
        Audit(Scenario.Of(algorithm, feature), Bumps.At);

    [Theory, MemberData(nameof(Cases))]
    public void Hostile_values_break_nothing(string algorithm, Feature feature) =>
        Assert.All(Hostile, objective => Audit(Scenario.Of(algorithm, feature), objective));

    [Theory, MemberData(nameof(Algorithms))]
    public void Extreme_boxes_break_nothing(string algorithm)
    {
        (double Lower, double Upper)[] boxes =
            [(1, 1), (-8e307, 8e307), (1.7e308, double.MaxValue), (0, double.Epsilon), (-1e-300, 1e-300)];

        Assert.All(boxes, box => Audit(
            new(algorithm, SearchSpace.Uniform(3, box.Lower, box.Upper), new() { MaxEvaluations = 2500 }),
            x => x[0] / 4));
    }

    private static void Audit(Scenario scenario, Func<ReadOnlySpan<double>, double> objective)
    {
        long calls = 0;
        Score least = Score.None;
        Score reported = Score.None;
        using SwarmOptimizer swarm = scenario.Create(options => options with
        {
            OnGeneration = status =>
            {
                var best = new Score(status.BestValue, status.BestViolation);
                Assert.True(best <= reported);
                reported = best;
                return true;
            },
        });

        RunResult result = swarm.Minimize(x =>
        {
            for (int d = 0; d < x.Length; d++)
            {
                Assert.True(x[d] >= scenario.Space.Lower[d] && x[d] <= scenario.Space.Upper[d]);
            }

            calls++;
            Score score = ScoreAt(x);
            Assert.False(scenario.Options.SkipInfeasible && score.Violation > 0);
            least = score < least ? score : least;
            return score.Value;
        });

        Assert.Equal(calls, result.Evaluations);
        Assert.InRange(calls, 1, scenario.Options.MaxEvaluations!.Value);
        bool mayConverge = scenario.Options is { Polish: true, Restarts: null };
        Assert.True(
            result.StopReason == StopReason.MaxEvaluations
            || (mayConverge && result.StopReason == StopReason.Converged));
        if (double.IsNaN(least.Value))
        {
            Assert.Equal(double.PositiveInfinity, result.Value);
            Assert.False(result.IsFeasible);
        }
        else
        {
            Assert.Equal(least, new Score(result.Value, result.Violation));
            Assert.Equal(least, ScoreAt(swarm.BestPosition));
        }

        Score ScoreAt(ReadOnlySpan<double> x)
        {
            double violation = 0;
            foreach (Constraint constraint in scenario.Options.Constraints)
            {
                violation += constraint.Violation(x);
            }

            return new(objective(x), violation);
        }
    }
}
