namespace SwarmGen.Tests.Contract;

public sealed class SameBitsTests : ContractTests
{
    [Theory, MemberData(nameof(Cases))]
    public void Every_width_gives_one_result(string algorithm, Feature feature)
    {
        var scenario = Scenario.Of(algorithm, feature);
        string expected = scenario.Expected();

        Assert.All(Twin.Widths, lanes => Assert.Equal(
            expected,
            scenario.Outcome(swarm => swarm.Minimize(default(Bumps)), options => options with { Lanes = lanes })));
    }

    [Theory, MemberData(nameof(Cases))]
    public async Task Every_driver_gives_one_result(string algorithm, Feature feature)
    {
        var scenario = Scenario.Of(algorithm, feature);
        string expected = scenario.Expected();

        Assert.Equal(expected, scenario.Outcome(swarm => swarm.Minimize(Bumps.At)));
        Assert.Equal(expected, scenario.Outcome(swarm => swarm.Minimize<IObjective>(default(Bumps))));
        Assert.Equal(expected, scenario.Outcome(swarm => swarm.StepToEnd(default(Bumps))));
        Assert.Equal(
            expected,
            scenario.Outcome(swarm => swarm.AskAndTellToEnd(swarm.Positions(), new double[swarm.BatchSize])));

        using SwarmOptimizer remote = scenario.Create();
        await remote.MinimizeAsync((positions, values, _) =>
        {
            for (int row = 0; row < values.Length; row++)
            {
                values.Span[row] = Bumps.At(positions.Span.Slice(row * remote.Dimension, remote.Dimension));
            }

            return ValueTask.CompletedTask;
        }, maxConcurrency: 2);
        Assert.Equal(expected, remote.Outcome());
    }

    [Theory, MemberData(nameof(Cases))]
    public void Threads_give_the_result_of_one(string algorithm, Feature feature)
    {
        var scenario = Scenario.Of(algorithm, feature);
        string expected = scenario.Expected();

        Assert.Equal(
            expected,
            scenario.Outcome(swarm => swarm.Minimize(default(Bumps)), options => options with { Threads = 2 }));
        Assert.Equal(
            expected,
            scenario.Outcome(swarm => swarm.Minimize(Bumps.At), options => options with { Threads = 3 }));
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void A_move_shared_between_threads_gives_the_result_of_one(string algorithm)
    {
        var scenario = new Scenario(algorithm, SearchSpace.Uniform(1000, -1, 2), new() { MaxGenerations = 3 });
        using (SwarmOptimizer usual = scenario.Create())
        {
            // A size that grows with the dimension would make this slow.
            int? particles = usual.BatchSize > 4000 ? 90 : null;
            scenario = scenario with { Options = scenario.Options with { Particles = particles } };
        }

        Assert.Equal(
            scenario.Expected(),
            scenario.Outcome(swarm => swarm.Minimize(default(Bumps)), options => options with { Threads = 3 }));
    }

    [Theory, MemberData(nameof(Cases))]
    public void Reset_gives_the_run_of_a_new_instance(string algorithm, Feature feature)
    {
        var scenario = Scenario.Of(algorithm, feature);

        Assert.Equal(scenario.Expected(), scenario.Outcome(
            swarm =>
            {
                swarm.Minimize(x => -Bumps.At(x));
                swarm.Reset(scenario.Options.Seed);
                swarm.Minimize(default(Bumps));
            },
            options => options with { Seed = 999 }));
    }

    [Theory, MemberData(nameof(Cases))]
    public void A_run_handed_through_checkpoints_between_widths_equals_an_unbroken_one(
        string algorithm, Feature feature)
    {
        var scenario = Scenario.Of(algorithm, feature);
        var clock = new ManualClock(perReading: TimeSpan.FromTicks(1));
        SwarmOptimizer swarm = scenario.Create(options => options with { TimeProvider = clock });
        bool running = true;
        for (int leg = 0; running; leg++)
        {
            byte[] checkpoint = swarm.Saved();
            swarm.Dispose();
            swarm = scenario.Create(
                options => options with { Seed = 0, TimeProvider = clock, Lanes = Twin.Widths[leg % 4] });
            swarm.Load(new MemoryStream(checkpoint));

            // Legs end by turns in the middle of a generation and between two.
            running = leg % 3 == 0
                ? swarm.Step(default(Bumps))
                : swarm.MinimizeFor(Bumps.At, TimeSpan.FromTicks(1 + leg * 7 % 60)).StopReason == StopReason.Paused;
        }

        Assert.Equal(scenario.Expected(), swarm.Outcome());
        swarm.Dispose();
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void Two_instances_do_not_disturb_each_other(string algorithm)
    {
        var scenario = Scenario.Of(algorithm);
        using SwarmOptimizer first = scenario.Create();
        using SwarmOptimizer second = scenario.Create(options => options with { Seed = 12 });
        while (first.Step(default(Bumps)) | second.Step(default(Bumps)))
        {
        }

        Assert.Equal(scenario.Expected(), first.Outcome());
        Assert.NotEqual(first.Outcome(), second.Outcome());
    }
}
