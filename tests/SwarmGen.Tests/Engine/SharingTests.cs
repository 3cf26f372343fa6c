using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Engine;

/// <summary>What other threads may do to a swarm, and what its own threads see.</summary>
public sealed class SharingTests
{
    private static readonly SearchSpace Box = SearchSpace.Uniform(6, -5, 5);

    [Fact]
    public async Task A_reader_on_another_thread_gets_whole_snapshots_and_disturbs_nothing()
    {
        List<SwarmStatus> alone = [], watched = [];
        using Pso quiet = Recording(alone), swarm = Recording(watched);
        quiet.Minimize(default(Bumps));
        double[] point = new double[6];

        Task running = Task.Run(() => swarm.Minimize(default(Bumps)));
        while (!running.IsCompleted)
        {
            SwarmStatus status = swarm.GetStatus();
            Assert.True(status.Evaluations == 0 || status.BestValue == alone[(int)status.Generation].BestValue);
            RunResult result = swarm.CopyBest(point);
            Assert.True(result.Evaluations == 0 || result.Value == Bumps.At(point));
        }

        await running;
        Assert.Equal(alone, watched);

        static Pso Recording(List<SwarmStatus> statuses) => new(Box, new()
        {
            MaxGenerations = 3000,
            OnGeneration = status =>
            {
                statuses.Add(status);
                return true;
            },
        });
    }

    [Fact]
    public async Task Reading_never_makes_the_first_call_throw()
    {
        for (int attempt = 0; attempt < 200; attempt++)
        {
            using var swarm = new Pso(Box, new() { MaxGenerations = 1 });
            using var both = new Barrier(2);
            Task<double> reading = Task.Run(() =>
            {
                both.SignalAndWait();
                return swarm.BestValue;
            });

            both.SignalAndWait();
            Assert.True(swarm.Minimize(default(Bumps)).Value <= await reading);
        }
    }

    [Fact]
    public void Workers_run_in_the_context_of_the_present_call()
    {
        var frame = new AsyncLocal<int> { Value = 1 };
        using var swarm = new Pso(Box, new() { Threads = 2, MaxGenerations = 0 });
        using var both = new Barrier(2);
        swarm.Prepare();
        frame.Value = 2;
        int stale = 0;

        swarm.Minimize(_ =>
        {
            both.SignalAndWait();
            return Interlocked.Add(ref stale, frame.Value == 2 ? 0 : 1);
        });

        Assert.Equal(0, stale);
    }

    [Fact]
    public void Dispose_during_a_run_stops_it_and_frees_the_swarm_afterwards()
    {
        var swarm = new Pso(Box);
        int calls = 0;

        RunResult result = swarm.Minimize(x =>
        {
            if (++calls == 50)
            {
                swarm.Dispose();
            }

            return Bumps.At(x);
        });

        Assert.Equal((StopReason.Cancelled, 50, 50), (result.StopReason, result.Evaluations, calls));
        Assert.Throws<ObjectDisposedException>(() => swarm.Reset());
    }

    [Fact]
    public async Task Dispose_cancels_an_asynchronous_run()
    {
        var swarm = new Pso(Box);
        Task<RunResult> running = swarm.MinimizeAsync(async (_, _, token) => await Task.Delay(-1, token));

        swarm.Dispose();

        Assert.Equal(StopReason.Cancelled, (await running).StopReason);
    }

    [Fact]
    public void A_time_limit_is_never_taken_for_the_end_of_a_slice()
    {
        for (int ticks = 1; ticks < 300; ticks++)
        {
            var clock = new ManualClock(perReading: TimeSpan.FromTicks(3));
            using var swarm = new Pso(Box, new() { TimeLimit = TimeSpan.FromTicks(ticks), TimeProvider = clock });

            Assert.Equal(StopReason.TimeLimit, swarm.Minimize(Bumps.At).StopReason);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(13)]
    [InlineData(40)]
    public void Diversity_is_the_mean_distance_from_the_centre_with_the_same_bits_at_every_width(int particles)
    {
        double[] diversities = [.. Twin.Widths.Select(lanes =>
        {
            using var swarm = new Pso(Box, new() { Particles = particles, MaxGenerations = 5, Lanes = lanes });
            swarm.Minimize(default(Bumps));
            double[][] rows = [.. swarm.Positions().Chunk(6)];
            double[] center = [.. Enumerable.Range(0, 6).Select(d => rows.Average(row => row[d]))];
            double expected = rows.Average(row => Math.Sqrt(row.Zip(center, (a, b) => (a - b) * (a - b)).Sum()));
            Assert.Equal(expected, swarm.GetStatus().Diversity, 1e-12);
            return swarm.GetStatus().Diversity;
        })];

        Assert.Single(diversities.Distinct());
    }
}
