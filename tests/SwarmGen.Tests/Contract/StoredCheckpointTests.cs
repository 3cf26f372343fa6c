namespace SwarmGen.Tests.Contract;

/// <summary>
/// Checkpoints that another process saved in the middle of a generation. Every later release must open them, so they
/// are never rewritten.
/// </summary>
public sealed class StoredCheckpointTests
{
    private const int EvaluationsBeforeSaving = 1009;

    public static TheoryData<string, Feature> Stored =>
    [
        .. Scenario.Algorithms.Select(algorithm => (algorithm, Feature.Plain)),
        ("Pso", Feature.Polish),
        ("Pso", Feature.Everything),
    ];

    [Theory, MemberData(nameof(Stored))]
    public void A_version_1_checkpoint_opens_whole_and_goes_on_as_an_unbroken_run(string algorithm, Feature feature)
    {
        var scenario = Scenario.Of(algorithm, feature);
        string folder = Path.Combine(Repository.Root, "tests", "SwarmGen.Tests", "Contract", "Version1");
        string stem = Path.Combine(folder, $"{algorithm}.{feature}");
        if (!File.Exists(stem + ".swarm"))
        {
            File.WriteAllBytes(stem + ".received.swarm", SaveMidway(scenario));
            Assert.Fail($"No checkpoint is stored. Rename {stem}.received.swarm without 'received', and commit it.");
        }

        byte[] stored = File.ReadAllBytes(stem + ".swarm");
        string expected = scenario.Expected();
        Assert.All(Twin.Widths, lanes =>
        {
            using SwarmOptimizer swarm = scenario.Create(options => options with { Seed = 0, Lanes = lanes });
            swarm.Load(new MemoryStream(stored));

            Assert.Equal(stored, swarm.Saved());
            Assert.Equal(StopReason.Paused, swarm.Result.StopReason);
            swarm.Minimize(default(Bumps));
            Assert.Equal(expected, swarm.Outcome());
        });
    }

    private static byte[] SaveMidway(Scenario scenario)
    {
        var clock = new ManualClock();
        using SwarmOptimizer swarm = scenario.Create(options => options with { TimeProvider = clock });
        swarm.MinimizeFor(clock.Slow, TimeSpan.FromMilliseconds(EvaluationsBeforeSaving));
        return swarm.Saved();
    }
}
