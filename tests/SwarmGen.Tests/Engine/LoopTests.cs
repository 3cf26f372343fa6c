using SwarmGen.Algorithms;
using SwarmGen.Objectives;
using SwarmGen.Tests.Contract;

namespace SwarmGen.Tests.Engine;

/// <summary>What a control loop meets: late ticks, deadlines, and an objective that changes.</summary>
public sealed partial class LoopTests : ContractTests
{
    private static readonly SearchSpace Square = SearchSpace.Uniform(2, -10, 10);
    private static readonly TimeSpan Millisecond = TimeSpan.FromMilliseconds(1);

    [Theory, MemberData(nameof(Algorithms))]
    public void A_late_tick_scores_nothing_and_the_next_starts_at_the_best(string algorithm)
    {
        using SwarmOptimizer swarm = new Scenario(algorithm, Square, new() { MaxGenerations = 20 }).Create();
        double value = swarm.Minimize(Bumps.At).Value;
        double[] best = swarm.BestPosition.ToArray();

        foreach (TimeSpan late in (TimeSpan[])[TimeSpan.Zero, -Millisecond, TimeSpan.MinValue])
        {
            swarm.SetBudget(timeLimit: late);
            swarm.Track();
            RunResult result = swarm.Minimize(_ => throw new FormatException());
            Assert.Equal((StopReason.TimeLimit, 0), (result.StopReason, result.Evaluations));
            Assert.Equal(double.PositiveInfinity, result.Value);
            Assert.True(result.IsStale);
            Assert.Equal(best, swarm.BestPosition);
        }

        swarm.Track();
        swarm.SetBudget(maxEvaluations: 1);
        Assert.Equal((value, false), (swarm.Minimize(Bumps.At).Value, swarm.Result.IsStale));
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void A_frame_that_ends_in_its_constraints_does_not_lose_the_best(string algorithm)
    {
        var clock = new ManualClock();
        var options = new SwarmOptions
        {
            MaxGenerations = 20,
            TimeProvider = clock,
            Constraints = [Constraint.Inequality(x => clock.Slow(x) - 1000)],
        };
        using SwarmOptimizer swarm = new Scenario(algorithm, Square, options).Create();
        double value = swarm.Minimize(Bumps.At).Value;
        double[] best = swarm.BestPosition.ToArray();

        swarm.Track();
        swarm.SetBudget(timeLimit: Millisecond / 2);
        swarm.Minimize(Bumps.At);
        Assert.Equal(best, swarm.BestPosition);
        swarm.Track();
        swarm.SetBudget(maxEvaluations: 1);

        Assert.Equal(value, swarm.Minimize(Bumps.At).Value);
    }

    [Fact]
    public async Task With_no_time_every_call_leaves_the_run_as_it_is()
    {
        var scenario = Scenario.Of("Pso");
        using SwarmOptimizer swarm = scenario.Create();
        RunResult before = swarm.MinimizeFor(Bumps.At, TimeSpan.Zero);
        swarm.SetBudget(timeLimit: TimeSpan.Zero);

        Assert.False(swarm.Step(Bumps.At));
        Assert.Equal(0, swarm.Ask(swarm.Positions()));
        RunResult awaited = await swarm.MinimizeAsync((_, _, _) => throw new FormatException());
        Assert.Equal((before.Value, before.Evaluations, true), (awaited.Value, awaited.Evaluations, awaited.IsStale));
        Assert.EndsWith("StopReason = TimeLimit, IsStale = True }", $"{swarm.Minimize(Bumps.At)}");

        swarm.SetBudget(scenario.Options.MaxEvaluations);
        swarm.Minimize(Bumps.At);
        Assert.Equal(scenario.Expected(), swarm.Outcome());
        swarm.SetBudget(timeLimit: -Millisecond);
        Assert.True(swarm.Minimize(Bumps.At).IsStale);
    }

    [Theory, InlineData(false, 56), InlineData(true, 55)]
    public void A_kept_deadline_begins_no_evaluation_that_would_pass_it(bool keep, long evaluations)
    {
        var clock = new ManualClock();
        using var swarm = new Pso(
            Square, new() { TimeLimit = 55.5 * Millisecond, TimeProvider = clock, KeepDeadlines = keep });

        RunResult result = swarm.Minimize(clock.Slow);

        Assert.Equal((StopReason.TimeLimit, evaluations), (result.StopReason, result.Evaluations));
    }

    [Fact]
    public void Kept_slices_allow_for_the_work_between_generations_and_change_no_result()
    {
        var clock = new ManualClock();
        var scenario = Scenario.Of("Pso");
        using SwarmOptimizer swarm = scenario.Create(options => options with
        {
            TimeProvider = clock,
            KeepDeadlines = true,
            OnGeneration = _ => clock.Slow([]) + clock.Slow([]) + clock.Slow([]) == 0,
        });

        for (int slice = 0; swarm.Result.StopReason != StopReason.MaxEvaluations; slice++)
        {
            long start = clock.GetTimestamp();
            swarm.MinimizeFor(clock.Slow, (50.5 + slice % 7) * Millisecond);
            Assert.InRange(clock.GetElapsedTime(start), TimeSpan.Zero, (50.5 + slice % 7) * Millisecond);
        }

        Assert.Equal(scenario.Expected(), swarm.Outcome());
    }

    [Fact]
    public void One_stall_does_not_starve_later_ticks_but_a_step_that_never_fits_is_rarely_begun()
    {
        var clock = new ManualClock();
        using var swarm = new Pso(
            Square, new() { TimeLimit = 10.5 * Millisecond, TimeProvider = clock, KeepDeadlines = true });

        Assert.Equal([10, 1, 10, 10], ((int[])[1, 1000, 1, 1]).Select(Tick));
        Assert.Equal([1, 1, 1, 0, 0, 0], Enumerable.Repeat(20, 6).Select(Tick));
        Assert.True(swarm.Result.IsStale);
        Assert.Equal(10, Enumerable.Repeat(1, 40).Select(Tick).ToArray()[^1]);

        long Tick(int milliseconds)
        {
            swarm.Track();
            return swarm.Minimize(x => clock.Slow(x, milliseconds * Millisecond)).Evaluations;
        }
    }

    [Fact]
    public void Ticks_that_were_skipped_are_not_charged_to_the_next()
    {
        var clock = new ManualClock(perReading: Millisecond / 100);
        using var swarm = new Pso(Square, new() { TimeProvider = clock });
        swarm.SetBudget(timeLimit: TimeSpan.Zero);
        for (int tick = 0; tick < 1000; tick++)
        {
            swarm.Minimize(clock.Slow);
        }

        swarm.SetBudget(timeLimit: 10 * Millisecond);

        Assert.Equal(10, swarm.Minimize(clock.Slow).Evaluations);
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void A_changed_objective_does_not_get_the_old_answer(string algorithm)
    {
        using SwarmOptimizer swarm = new Scenario(algorithm, Square, new() { MaxEvaluations = 1000 }).Create();
        swarm.Minimize(new Bowl(0, 0));

        swarm.SetBudget(maxEvaluations: 3000);
        RunResult result = swarm.Minimize(new Bowl(1, 2.5));

        Assert.Equal(new Bowl(1, 2.5).Evaluate(swarm.BestPosition), result.Value);
        Assert.InRange(result.Value, 2.5, 3.4);
        Assert.InRange(result.Evaluations, 1001, 3000);
    }

    [Fact]
    public void A_change_between_slices_is_seen_in_a_field_a_constraint_and_another_object()
    {
        double wall = -10;
        using var swarm = new Pso(
            Square, new() { MaxEvaluations = 4000, Constraints = [Constraint.Inequality(x => wall - x[0])] });
        var lifted = new Basin();

        Assert.InRange(Slices(() => swarm.MinimizeFor(lifted, TimeSpan.Zero)), 0, 1);
        lifted.Floor = 2.5;
        Assert.InRange(Slices(() => swarm.MinimizeFor(lifted, TimeSpan.Zero)), 2.5, 3.5);
        wall = 2;
        Assert.InRange(Slices(() => swarm.MinimizeFor(lifted, TimeSpan.Zero)), 6.5, 10);
        IObjective raised = new Counted(100);
        Assert.InRange(Slices(() => swarm.MinimizeFor(raised, TimeSpan.Zero)), 104, 110);
        Assert.InRange(swarm.Minimize(new Counted(200)).Value, 204, 205);

        // The shortest slice scores one tile.
        static double Slices(Func<RunResult> slice) =>
            Enumerable.Range(0, 100 * 512 / Swarm.VectorBits).Select(_ => slice().Value).ToArray()[^1];
    }

    [Fact]
    public void An_objective_with_side_effects_is_not_called_more_for_being_sliced()
    {
        var counted = new Counted(0);
        IObjective wrapped = counted.Bias(1);
        using var swarm = new Pso(Square, new() { MaxEvaluations = 100 });
        Func<RunResult>[] slices =
        [
            () => swarm.MinimizeFor(counted, TimeSpan.Zero),
            () => swarm.MinimizeFor(counted.Evaluate, TimeSpan.Zero),
            () => swarm.MinimizeFor(wrapped, TimeSpan.Zero),
        ];

        foreach (Func<RunResult> slice in slices)
        {
            swarm.Reset();
            foreach (int budget in (int[])[120, 200])
            {
                swarm.SetBudget(budget);
                while (slice().StopReason == StopReason.Paused)
                {
                }
            }
        }

        Assert.Equal(600, counted.Calls);
    }

    [Fact]
    public void Noise_is_not_taken_for_a_change()
    {
        var noise = new Random(1);
        using var swarm = new Pso(Square, new() { MaxGenerations = 3 });

        for (int slice = 0; slice < 160; slice++)
        {
            swarm.MinimizeFor(new Counted(0, noise), TimeSpan.Zero);
        }

        Assert.Equal(StopReason.MaxGenerations, swarm.Result.StopReason);
    }

    [Fact]
    public void Reading_more_variables_than_the_space_has_is_explained()
    {
        double[] data = [1];
        var fenced = new SwarmOptions { Constraints = [Constraint.Inequality(x => x[2])] };

        var error = Assert.Throws<ArgumentException>("objective", () => Swarm.Minimize(x => x[0] * x[4], Square));
        var slice = Assert.Throws<ArgumentException>("objective", () => Swarm.Minimize(x => x[1..3].Length, Square));
        var constraint = Assert.Throws<IndexOutOfRangeException>(() => Swarm.Minimize(Bumps.At, Square, fenced));
        var own = Assert.Throws<IndexOutOfRangeException>(() => Swarm.Minimize(x => x[0] * data[1], Square));

        Assert.Contains("The space has 2 variables, x[0] to x[1], and with 5 it does not.", error.Message);
        Assert.IsType<IndexOutOfRangeException>(error.InnerException);
        Assert.Contains("with 3 it does not", slice.Message);
        Assert.Contains("The space has 2 variables", constraint.Message);
        Assert.Null(own.InnerException);
    }

    [Objective]
    internal readonly partial struct Bowl(double centre, double floor)
    {
        public double Evaluate(ReadOnlySpan<double> x) => (x[0] - centre) * (x[0] - centre) + x[1] * x[1] + floor;
    }

    [Objective]
    internal sealed partial class Basin
    {
        public double Floor { get; set; }

        public double Evaluate(ReadOnlySpan<double> x) => x[0] * x[0] + x[1] * x[1] + Floor;
    }

    private sealed class Counted(double floor, Random? noise = null) : IObjective
    {
        public int Calls { get; private set; }

        public double Evaluate(ReadOnlySpan<double> x)
        {
            Calls++;
            return x[0] * x[0] + x[1] * x[1] + floor + (noise?.NextDouble() ?? 0);
        }
    }
}
