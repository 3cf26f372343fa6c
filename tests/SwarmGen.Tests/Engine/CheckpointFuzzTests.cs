using SwarmGen.Engine.Checkpoints;
using SwarmGen.Tests.Contract;

namespace SwarmGen.Tests.Engine;

/// <summary>
/// Damages checkpoints of both formats at random, and mends the checksums so that the readers must cope.
/// </summary>
public sealed class CheckpointFuzzTests
{
    private const int Trials = 300;

    [Theory]
    [InlineData("Pso", Feature.Polish, 1)]
    [InlineData("ClaBbpso", Feature.Everything, 1)]
    [InlineData("Pso", Feature.Everything, 2)]
    [InlineData("Jso", Feature.Kinds, 2)]
    public void A_damaged_checkpoint_loads_or_is_refused_with_the_swarm_unchanged(
        string algorithm, Feature feature, int version)
    {
        using SwarmOptimizer swarm = Scenario.Of(algorithm, feature).Create();
        swarm.Step(default(Bumps));
        byte[] own = swarm.Saved();
        byte[] good = version == 1 ? Version1Tests.BytesOf($"{algorithm}.{feature}") : own;
        int header = HeaderLength(good);
        var random = new Random(version);
        int refused = 0;

        for (int trial = 0; trial < Trials; trial++)
        {
            byte[] damaged = Damage(good, header, random);
            if (Record.Exception(() => swarm.Load(new MemoryStream(damaged))) is { } thrown)
            {
                Assert.IsType<InvalidDataException>(thrown);
                Assert.Equal(own, swarm.Saved());
                refused++;
            }

            swarm.Load(new MemoryStream(own));
        }

        Assert.InRange(refused, Trials / 4, Trials - 1);
    }

    private static byte[] Damage(byte[] good, int header, Random random)
    {
        byte[] bytes = [.. good];
        int at = random.Next(random.Next(2) == 0 ? header : bytes.Length - sizeof(int));
        int[] numbers = [-1, 0, int.MaxValue, int.MinValue, random.Next(64), random.Next()];
        if (random.Next(2) == 0)
        {
            bytes[at] ^= (byte)(1 << random.Next(8));
        }
        else
        {
            BitConverter.TryWriteBytes(bytes.AsSpan(at), numbers[random.Next(numbers.Length)]);
        }

        BitConverter.TryWriteBytes(bytes.AsSpan(header), ChecksumOf(bytes.AsSpan(0, header)));
        BitConverter.TryWriteBytes(bytes.AsSpan(^sizeof(int)), ChecksumOf(bytes.AsSpan(..^sizeof(int))));
        return bytes;
    }

    private static int HeaderLength(byte[] checkpoint)
    {
        using var memory = new MemoryStream(checkpoint);
        var stream = new CheckedStream(memory);
        Header.Read(ref stream);
        return (int)memory.Position - sizeof(int);
    }

    private static int ChecksumOf(ReadOnlySpan<byte> bytes)
    {
        var stream = new CheckedStream(Stream.Null);
        stream.Write(bytes);
        return stream.Checksum;
    }
}
