using SwarmGen.Algorithms;
using SwarmGen.Engine.Checkpoints;
using SwarmGen.Tests.Contract;

namespace SwarmGen.Tests.Engine;

public sealed class CheckpointTests
{
    private static readonly SearchSpace Square = SearchSpace.Uniform(2, -1, 1);
    private static readonly SwarmOptions Small = new() { Particles = 3, MaxGenerations = 9 };

    [Fact]
    public void The_saved_limits_hold_for_the_loaded_run_alone()
    {
        using var swarm = new Pso(Square, Small with { MaxGenerations = 20 });
        swarm.Load(new MemoryStream(AfterTwoSteps(new Pso(Square, Small))));

        Assert.Equal(9, swarm.Minimize(Bumps.At).Generations);
        swarm.Reset();
        Assert.Equal(20, swarm.Minimize(Bumps.At).Generations);
    }

    [Fact]
    public void Every_truncation_and_every_flipped_bit_is_refused_and_changes_nothing()
    {
        byte[] good = AfterTwoSteps(new Pso(Square, Small));
        using var swarm = new Pso(Square, Small with { Seed = 5 });
        swarm.Step(Bumps.At);
        byte[] before = swarm.Saved();

        for (int i = 0; i < good.Length; i++)
        {
            byte[] altered = [.. good];
            altered[i] ^= (byte)(1 << (i % 8));
            Assert.Contains("cut short", Refusal(swarm, good[..i]), StringComparison.Ordinal);
            Assert.InRange(Driving.BytesAllocatedBy(() => Refusal(swarm, altered)), 0, 200_000);
        }

        Assert.Equal(before, swarm.Saved());
    }

    [Fact]
    public void The_cause_of_a_refusal_is_named()
    {
        using var swarm = new Pso(Square, Small);
        byte[] good = AfterTwoSteps(new Pso(Square, Small));

        AssertRefused("another algorithm", AfterTwoSteps(new Language.Wanderer(Square, Small)));
        AssertRefused("1 x 40 particles", AfterTwoSteps(new Pso(Square)));
        AssertRefused("variable 1 is [-1, 2]", AfterTwoSteps(new Pso(new([-1, -1], [1, 2]), Small)));
        AssertRefused("newer", [.. good[..8], 3, .. good[9..]]);
        AssertRefused("altered", [.. good[..^20], (byte)~good[^20], .. good[^19..]]);
        AssertRefused("does not hold", [.. "plain text"u8]);

        void AssertRefused(string reason, byte[] checkpoint) =>
            Assert.Contains(reason, Refusal(swarm, checkpoint), StringComparison.Ordinal);
    }

    [Fact]
    public void A_stream_that_cannot_seek_and_trickles_is_read_to_the_checkpoints_end_and_no_further()
    {
        var scenario = Scenario.Of("Pso");
        using SwarmOptimizer swarm = scenario.Create();
        using var stream = new Trickle([.. AfterTwoSteps(scenario.Create()), 42]);

        swarm.Load(stream);
        swarm.Minimize(Bumps.At);

        Assert.Equal(scenario.Expected(), swarm.Outcome());
        Assert.Equal(42, stream.ReadByte());
    }

    [Fact]
    public void The_time_spent_is_saved()
    {
        var clock = new ManualClock();
        var options = new SwarmOptions { TimeLimit = TimeSpan.FromMilliseconds(100), TimeProvider = clock };
        using var first = new Pso(Square, options);
        using var second = new Pso(Square, options);
        first.Step(clock.Slow);
        byte[] saved = first.Saved();
        clock.Advance(TimeSpan.FromDays(1));

        second.Load(new MemoryStream(saved));

        Assert.Equal(100, second.Minimize(clock.Slow).Evaluations);
    }

    [Fact]
    public void The_layout_is_that_of_the_manual()
    {
        const int D = 2 * 8, N = 3;
        (string Name, int Bytes)[] sections =
        [
            ("run/ledger", 96), ("run/best", 16 + D), ("run/startLower", D), ("run/startUpper", D), ("swarm/leg", 32),
            ("swarm/streams", 32 * N), ("swarm/subSwarmStreams", 32),
            ("swarm/positions", N * D), ("swarm/velocities", N * D), ("swarm/personalBests", N * D),
            ("swarm/bestValues", 8 * N), ("swarm/bestViolations", 8 * N), ("swarm/improved", 8 * N),
            ("swarm/leaders/positions", D), ("swarm/leaders/scores", 16), ("swarm/leaders/global", 4),
            ("swarm/batch/values", 8 * N), ("swarm/batch/violations", 8 * N), ("swarm/batch/eligible", 8 * N),
            ("swarm/batch/pending", 8 * N), ("swarm/batch/unmeasured", 8 * N), ("swarm/batch/count", 4),
        ];
        byte[] saved = AfterTwoSteps(new Pso(Square, Small));
        using var reader = new BinaryReader(new MemoryStream(saved));

        Assert.Equal("SWARMGEN"u8, reader.ReadBytes(8));
        Assert.Equal(2, reader.ReadInt32());
        Assert.Equal("SwarmGen.Algorithms.Pso", ReadName());
        Assert.All([2, 1, 3, 0, sections.Length], number => Assert.Equal(number, reader.ReadInt32()));
        Assert.All(sections, section => Assert.Equal(section, (ReadName(), reader.ReadInt32())));
        reader.ReadInt32();
        Assert.All([-1.0, -1, 1, 1], bound => Assert.Equal(bound, reader.ReadDouble()));
        Assert.Equal(sections.Sum(section => section.Bytes) + 4, saved.Length - reader.BaseStream.Position);

        string ReadName() => System.Text.Encoding.UTF8.GetString(reader.ReadBytes(reader.ReadInt32()));
    }

    [Fact]
    public void The_checksum_is_the_standard_CRC32C()
    {
        using var memory = new MemoryStream();
        var stream = new CheckedStream(memory);
        stream.Write("123456789"u8);
        stream.WriteChecksum();

        Assert.Equal(0xE3069283, BitConverter.ToUInt32(memory.ToArray(), 9));
    }

    private static byte[] AfterTwoSteps(SwarmOptimizer swarm)
    {
        using (swarm)
        {
            swarm.Step(Bumps.At);
            swarm.Step(Bumps.At);
            return swarm.Saved();
        }
    }

    private static string Refusal(SwarmOptimizer swarm, byte[] bytes) =>
        Assert.Throws<InvalidDataException>(() => swarm.Load(new MemoryStream(bytes))).Message;

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override long Length => throw new NotSupportedException();

        public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(3, buffer.Length)]);
    }
}
