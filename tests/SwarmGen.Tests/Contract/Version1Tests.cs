using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace SwarmGen.Tests.Contract;

/// <summary>
/// Checkpoints of format 1, saved in mid-generation, between Ask and Tell, and in mid-polish. Every later release
/// must open them, so they are never rewritten.
/// </summary>
public sealed class Version1Tests
{
    private static readonly string Folder =
        Path.Combine(Repository.Root, "tests", "SwarmGen.Tests", "Contract", "Version1");

    // What version 0.1.0 showed after loading each: evaluations, generations, reason and a hash of all points.
    private static readonly Dictionary<string, string> AsReleased = File
        .ReadLines(Path.Combine(Folder, "AsReleased.txt"))
        .Select(line => line.Split(' ', 2))
        .ToDictionary(parts => parts[0], parts => parts[1]);

    public static TheoryData<string> Stored => [.. AsReleased.Keys];

    public static byte[] BytesOf(string name) => File.ReadAllBytes(Path.Combine(Folder, name + ".swarm"));

    [Theory, MemberData(nameof(Stored))]
    public void A_version_1_checkpoint_opens_whole_and_goes_on(string name)
    {
        string[] parts = name.Split('.');
        var scenario = Scenario.Of(parts[0], parts[1] == "Asked" ? Feature.Constraints : Enum.Parse<Feature>(parts[1]));
        string[] outcomes = [.. Twin.Widths.Select(lanes =>
        {
            using SwarmOptimizer first = scenario.Create(options => options with { Seed = 0, Lanes = lanes });
            first.Load(new MemoryStream(BytesOf(name)));
            Assert.Equal(AsReleased[name], Shown(first));
            var before = new Score(first.Result.Value, first.Result.Violation);

            using SwarmOptimizer swarm = scenario.Create(options => options with { Seed = 0, Lanes = lanes });
            swarm.Load(new MemoryStream(first.Saved()));
            RunResult result = swarm.Minimize(default(Bumps));
            Assert.True(new Score(result.Value, result.Violation) <= before);
            Assert.Equal(Bumps.At(swarm.BestPosition), result.Value);
            return swarm.Outcome();
        })];

        // A descent begins again from its best point, and two swarms take another path from a seed than in 0.1.0.
        // All else goes on as if it had never stopped.
        bool hasOwnPath = scenario.Options.Polish is true || parts[0] is "ClaBbpso" or "McpsoK";
        Assert.Single(hasOwnPath ? outcomes.Distinct() : outcomes.Union([scenario.Expected()]));
    }

    [Theory]
    [InlineData("Pso.Asked", Feature.Constraints)]
    [InlineData("Pso.Polish", Feature.Polish)]
    [InlineData("ClaBbpso.Polish", Feature.Polish)]
    public void Rows_that_were_out_when_it_was_saved_can_still_be_told(string name, Feature feature)
    {
        var scenario = Scenario.Of(name.Split('.')[0], feature);
        using SwarmOptimizer asking = scenario.Create(), telling = scenario.Create();
        asking.Load(new MemoryStream(BytesOf(name)));
        telling.Load(new MemoryStream(BytesOf(name)));
        double[] rows = new double[asking.BatchSize * asking.Dimension];
        double[] values = new double[asking.Ask(rows)];
        values[^1] = -7;

        asking.Tell(values);
        telling.Tell(values);

        Assert.Equal(asking.Outcome(), telling.Outcome());
        Assert.Equal(-7, telling.BestValue);
    }

    private static string Shown(SwarmOptimizer swarm)
    {
        RunResult result = swarm.Result;
        double[] all = [result.Value, result.Violation, .. swarm.BestPosition, .. swarm.Positions()];
        string hash = Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(all.AsSpan())))[..16];
        return $"{result.Evaluations} {result.Generations} {result.StopReason} {hash}";
    }
}
