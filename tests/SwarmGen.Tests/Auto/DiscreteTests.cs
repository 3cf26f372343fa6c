using SwarmGen.Algorithms;
using static SwarmGen.Tests.Support.Formulas;

namespace SwarmGen.Tests.Auto;

public sealed class DiscreteTests
{
    private static readonly SearchSpace Small = new(
        Variable.Integer(-3, 8), Variable.OneOf(0.5, 2, 30), Variable.Integer(4, 4), Variable.Stepped(0, 1, 0.1));

    [Theory]
    [InlineData(null)]
    [InlineData(1_000_000L)]
    public void A_small_space_is_exhausted_and_no_point_is_asked_twice(long? limit)
    {
        List<(double, double, double, double)> asked = [];

        Solution best = Swarm.Minimize(Needle, Small, new() { MaxEvaluations = limit });

        Assert.Equal((StopReason.Converged, 12 * 3 * 11, -1), (best.StopReason, best.Evaluations, best.Value));
        Assert.Equal((12 * 3 * 11, 12 * 3 * 11), (asked.Count, asked.Distinct().Count()));

        double Needle(ReadOnlySpan<double> x)
        {
            asked.Add((x[0], x[1], x[2], x[3]));
            return x is [6, 30, 4, 0.7] ? -1 : 0;
        }
    }

    [Fact]
    public void In_a_large_space_the_whole_budget_goes_to_new_points()
    {
        HashSet<string> asked = [];
        var space = new SearchSpace([.. Enumerable.Repeat(Variable.Integer(-20, 20), 4)]);

        Solution best = Swarm.Minimize(Bowl, space, new() { MaxEvaluations = 15_000 });

        Assert.Equal((0, 15_000, 15_000), (best.Value, best.Evaluations, asked.Count));

        double Bowl(ReadOnlySpan<double> x)
        {
            asked.Add(string.Join(' ', x.ToArray().Select(value => (int)value)));
            return Sum(x, (i, v) => Square(v - 3 * i));
        }
    }

    [Fact]
    public void The_memory_can_be_turned_off()
    {
        Solution best = Swarm.Minimize(Bumps.At, Small, new() { MaxEvaluations = 2000, RememberPoints = false });

        Assert.Equal((StopReason.MaxEvaluations, 2000), (best.StopReason, best.Evaluations));
    }

    [Fact]
    public void The_memory_is_saved_and_allocates_nothing()
    {
        var options = new SwarmOptions { MaxEvaluations = 390, Constraints = [Constraint.Inequality(x => 2 - x[0])] };
        using var whole = new AutoSwarm(Small, options);
        using var first = new AutoSwarm(Small, options);
        using var second = new AutoSwarm(Small, options with { Lanes = 1 });
        whole.Prepare();
        double[] rows = new double[first.BatchSize * first.Dimension];

        first.Step(default(Bumps));
        first.Ask(rows);
        second.Load(new MemoryStream(first.Saved()));
        second.AskAndTellToEnd(rows, new double[second.BatchSize]);

        Assert.Equal(0, Driving.BytesAllocatedBy(() => whole.Minimize(default(Bumps))));
        Assert.Equal(whole.Outcome(), second.Outcome());
    }

    [Fact]
    public void A_knapsack_is_packed_as_well_as_dynamic_programming_packs_it()
    {
        const int Items = 20, Room = 90;
        double[] worth = new double[Room + 1];
        for (int i = 0; i < Items; i++)
        {
            for (int room = Room; room >= Weight(i); room--)
            {
                worth[room] = Math.Max(worth[room], worth[room - Weight(i)] + Worth(i));
            }
        }

        Constraint fits = Constraint.Inequality(x => Sum(x, (i, v) => v * Weight(i)) - Room);

        Solution best = Swarm.Maximize(
            x => Sum(x, (i, v) => v * Worth(i)),
            new([.. Enumerable.Repeat(Variable.Integer(0, 1), Items)]),
            new() { Constraints = [fits], Target = worth[Room] });

        Assert.Equal((worth[Room], 0), (best.Value, best.Violation));

        static int Weight(int i) => i * 53 % 19 + 4;

        static int Worth(int i) => i * 37 % 23 + 5;
    }
}
