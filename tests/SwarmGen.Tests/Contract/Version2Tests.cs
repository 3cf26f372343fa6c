using System.IO.Compression;

namespace SwarmGen.Tests.Contract;

/// <summary>
/// Checkpoints of format 2, saved between Ask and Tell after about two thirds of each algorithm's run with the polish.
/// Every later release must open them, so they are never rewritten.
/// </summary>
public sealed class Version2Tests
{
    private static readonly string Folder =
        Path.Combine(Repository.Root, "tests", "SwarmGen.Tests", "Contract", "Version2");

    public static TheoryData<string> Stored =>
        [.. Directory.GetFiles(Folder, "*.swarm.gz").Select(path => Path.GetFileName(path).Split('.')[0])];

    [Theory, MemberData(nameof(Stored))]
    public void A_stored_checkpoint_goes_on_as_if_it_had_never_stopped(string algorithm)
    {
        var scenario = Scenario.Of(algorithm, Feature.Polish);
        using SwarmOptimizer swarm = scenario.Create(options => options with { Seed = 0 });
        using var stream =
            new GZipStream(File.OpenRead(Path.Combine(Folder, algorithm + ".swarm.gz")), CompressionMode.Decompress);

        swarm.Load(stream);
        Assert.InRange(swarm.Result.Evaluations, 1, 3000);
        swarm.Minimize(default(Bumps));

        Assert.Equal(scenario.Expected(), swarm.Outcome());
    }
}
