using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Engine;

public sealed partial class RestartTests
{
    private static readonly SearchSpace Square = SearchSpace.Uniform(2, -5, 5);

    [Fact]
    public void Hooks_see_each_round_as_a_fresh_run()
    {
        using var swarm = new Diarist(Square, new() { Restarts = true, RoundEvaluations = 12, MaxEvaluations = 32 });

        RunResult result = swarm.Minimize(Bumps.At);

        string[] round = ["place 0", "start 0 of 2", "0: 0% after 0", "1: 33% after 1", "2: 67% after 2"];
        Assert.Equal([.. round, .. round, "place 0", "start 0 of 1", "0: 0% after 0", "1: 50% after 1"], swarm.Diary);
        Assert.Equal((32, 7), (result.Evaluations, result.Generations));
    }

    [Fact]
    public void A_swarm_that_stalls_is_restarted_and_the_best_is_kept()
    {
        using var swarm =
            new Diarist(Square, new() { Restarts = true, RoundStallGenerations = 3, MaxGenerations = 11 });
        double[]? lucky = null;

        RunResult result = swarm.Minimize(x =>
        {
            bool isFirst = lucky is null;
            lucky ??= x.ToArray();
            return isFirst ? -1 : 0;
        });

        Assert.Equal(3, swarm.Diary.Count(entry => entry == "place 0"));
        Assert.Equal((-1, 0), (result.Value, swarm.CopySubSwarmBest(0, new double[2])));
        Assert.Equal(lucky, swarm.BestPosition);
    }

    [Fact]
    public void With_the_polish_every_fourth_round_is_four_times_as_long()
    {
        using var swarm = new Diarist(Square, new() { Restarts = true, Polish = true, MaxEvaluations = 5000 });

        swarm.Minimize(_ => 0);

        Assert.Equal(
            [9, 9, 9, 39, 9, 9, 9, 39, 9, 9, 9, 39, 9, 9, 9, 159],
            swarm.Diary.Where(entry => entry.StartsWith("start", StringComparison.Ordinal)).Take(16).Select(
                entry => int.Parse(entry[11..], null)));
    }

    [Fact]
    public void Restarts_free_a_small_swarm_from_local_minima()
    {
        int Solved(bool restarts) => Enumerable.Range(0, 20).Count(seed =>
        {
            var options = new SwarmOptions { Particles = 6, Restarts = restarts, Seed = (ulong)seed, Target = 1e-6 };
            using var swarm = new Pso(SearchSpace.Uniform(3, -5, 5), options with { MaxEvaluations = 200_000 });
            return swarm.Minimize(new Rastrigin()).StopReason == StopReason.Target;
        });

        Assert.InRange(Solved(restarts: false), 0, 15);
        Assert.Equal(20, Solved(restarts: true));
    }

    [Fact]
    public void Rounds_of_one_generation_still_end_at_the_limit()
    {
        using var swarm = new Pso(Square, new() { Restarts = true, RoundEvaluations = 1, MaxGenerations = 5 });

        Assert.Equal(240, swarm.Minimize(Bumps.At).Evaluations);
    }

    [Fact]
    public void Round_limits_that_cannot_work_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(
            "RoundEvaluations", () => new Pso(Square, new() { Polish = true, RoundEvaluations = 0 }));
        Assert.Throws<ArgumentOutOfRangeException>(
            "RoundStallGenerations", () => new Pso(Square, new() { Restarts = true, RoundStallGenerations = -1 }));
        Assert.Throws<ArgumentException>("RoundEvaluations", () => new Pso(Square, new() { RoundEvaluations = 100 }));
    }

    [Swarm(Particles = 4)]
    [Attract(Guide.GlobalBest, 1)]
    private sealed partial class Diarist
    {
        private readonly StateArray<int> _updates = new();

        public List<string> Diary { get; } = [];

        partial void OnPrepare() => State.Allocate(_updates, 1);

        partial void OnPlace() => Diary.Add($"place {State.Generation}");

        partial void OnStart() => Diary.Add($"start {State.Generation} of {State.PlannedGenerations}");

        partial void AfterUpdate() =>
            Diary.Add($"{State.Generation}: {Math.Round(100 * State.Progress)}% after {_updates[0]++}");
    }
}
