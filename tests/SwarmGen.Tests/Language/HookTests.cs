namespace SwarmGen.Tests.Language;

public sealed class HookTests
{
    private static readonly SearchSpace Line = SearchSpace.Uniform(1, 0, 100);

    [Fact]
    public void Hooks_run_in_order_and_a_warm_start_skips_the_placing()
    {
        List<string> calls = [];
        using var swarm = new Wanderer(Line, new() { MaxGenerations = 1 })
        {
            Hook = (name, state) => calls.Add($"{name} {state.Generation}"),
        };

        swarm.Minimize(x => x[0]);
        swarm.Track();
        swarm.Step(x => x[0]);

        Assert.Equal(
            [
                "OnPrepare 0", "OnPlace 0", "OnStart 0", "AfterUpdate 0",
                "BeforeMove 1", "AfterMove 1", "AfterUpdate 1",
                "OnStart 0", "AfterUpdate 0",
            ],
            calls);
    }

    [Fact]
    public void Lent_scores_are_not_counted_and_never_become_a_best_and_the_run_still_ends()
    {
        using var swarm = new Wanderer(Line, new() { MaxEvaluations = 95 })
        {
            Hook = On("AfterMove", state =>
                Enumerable.Range(0, 10).ToList().ForEach(particle => state.Lend(particle, new Score(-1)))),
        };
        double[] rows = new double[10];

        Assert.Equal(10, swarm.Ask(rows));
        swarm.Tell(rows);
        double best = rows.Min();

        Assert.Equal(0, swarm.Ask(rows));
        Assert.Equal((10L, 9L, best), (swarm.Result.Evaluations, swarm.Result.Generations, swarm.BestValue));
    }

    [Fact]
    public void A_forgotten_best_gives_way_to_a_worse_point_but_the_sub_swarms_stays()
    {
        SwarmState? seen = null;
        using var swarm = new Wanderer(Line) { Hook = On("BeforeMove", state => (seen = state).Forget(0)) };
        swarm.StartFrom([1, 2]);
        swarm.Step(x => x[0]);

        swarm.Step(x => x[0] + 50);

        Assert.Equal(
            (51.0, 2.0, 1.0),
            (seen!.PersonalBestScore(0).Value, seen.PersonalBestScore(1).Value, seen.SubSwarmBestScore(0).Value));
        Assert.True(seen.Improved(0) && !seen.Improved(1));
    }

    [Fact]
    public void The_objective_never_sees_what_a_hook_put_outside_the_box()
    {
        using var swarm = new Wanderer(Line, new() { MaxGenerations = 2 })
        {
            Hook = (_, state) => (state.Positions[0, 0], state.Positions[9, 0]) = (double.NaN, 1e9),
        };

        Assert.Equal(0, swarm.Minimize(x => x[0] is >= 0 and <= 100 ? 0 : -1).Value);
    }

    [Fact]
    public void A_hook_that_throws_needs_a_Reset()
    {
        using var swarm = new Wanderer(Line) { Hook = On("BeforeMove", state => state.Lend(0, default)) };
        swarm.Step(x => x[0]);

        string refusal = Assert.Throws<InvalidOperationException>(() => swarm.Step(x => x[0])).Message;
        Assert.Contains("only in AfterMove", refusal, StringComparison.Ordinal);
        refusal = Assert.Throws<InvalidOperationException>(() => swarm.Step(x => x[0])).Message;
        Assert.Contains("Reset", refusal, StringComparison.Ordinal);
        swarm.Reset();
        Assert.True(swarm.Step(x => x[0]));
    }

    [Fact]
    public void Stages_follow_the_clock_when_it_is_the_only_budget()
    {
        var clock = new ManualClock();
        List<(double, int)> seen = [];
        using var swarm = new Wanderer(Line, new() { TimeLimit = TimeSpan.FromMilliseconds(40), TimeProvider = clock })
        {
            Hook = On("BeforeMove", state => seen.Add((state.Progress, state.Stage))),
        };

        swarm.Minimize(clock.Slow);

        Assert.Equal([(0.25, 0), (0.5, 1), (0.75, 1)], seen);
    }

    [Fact]
    public void A_kernel_changes_only_its_particles_and_the_move_reads_the_field() => Assert.All(Twin.Widths, lanes =>
    {
        using var swarm = new Wanderer(Line, new() { Lanes = lanes });
        swarm.StartFrom(new double[10]);
        swarm.Step(x => x[0]);
        swarm.Stride.Write(.., [2]);

        swarm.Scale(3..9, 10);
        swarm.Scale(8.., 10);
        swarm.Step(x => x[0]);

        Assert.Equal([2, 2, 2, 20, 20, 20, 20, 20, 100, 20], swarm.Positions());
    });

    [Fact]
    public void A_class_s_own_state_is_saved_and_is_zeroed_for_a_new_run()
    {
        using var first = new Wanderer(Line);
        using var second = new Wanderer(Line, new() { Lanes = 2 });
        first.Step(x => x[0]);
        first.Stride[7, 0] = 3;

        second.Load(new MemoryStream(first.Saved()));
        first.Reset();

        Assert.Equal((0.0, 3.0), (first.Stride[7, 0], second.Stride[7, 0]));
    }

    private static Action<string, SwarmState> On(string hook, Action<SwarmState> action) => (name, state) =>
    {
        if (name == hook)
        {
            action(state);
        }
    };
}
