using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Numerics.Random;

namespace SwarmGen.Tests.Numerics;

public sealed class RandomTests
{
    // NumPy's test vectors for SFC64 with the seed 0xdeadbeaf, which gives this state and then skips twelve outputs.
    private const int Skipped = 12;

    private static readonly ulong[] State = [0x50312A63D516E24A, 0x4063BC8BCA44DC77, 0xB780F022AB4EC9E2];

    private static readonly ulong[] Published =
        [0xA475F55FBB6BC638, 0xB2D594B6C29D971C, 0x275BC4ECE4484FB1, 0x569BE72D9B3492FB, 0x89A5BB9B206A670C];

    [Fact]
    public void Every_form_of_the_generator_gives_the_published_outputs()
    {
        var stream = new RandomStream { A = State[0], B = State[1], C = State[2], Counter = 1 };

        Assert.Equal(Published, Outputs(() => stream.NextBits()));
        Assert.Equal(Published, Outputs(new PlainSfc(State[0], State[1], State[2]).Next));
        Assert.Equal(Published, LastLane<Lanes512>());
        Assert.Equal(Published, LastLane<Lanes256>());
        Assert.Equal(Published, LastLane<Lanes128>());
        Assert.Equal(Published, LastLane<Lanes64>());
    }

    [Fact]
    public void A_lane_that_was_never_seeded_draws_only_zeros()
    {
        var random = new LaneRandom<Lanes64>(new Lanes64[RandomStream.Words]);

        Assert.All(Outputs(() => Unsafe.BitCast<Lanes64, ulong>(random.NextBits())), bits => Assert.Equal(0UL, bits));
    }

    [Theory]
    [InlineData(1.49618, -0.3), InlineData(0, 1e300), InlineData(5e-324, 1e-310)]
    public void A_weighted_draw_has_the_bits_of_the_plain_product(double first, double second)
    {
        var plain = new LaneRandom<Lanes64>([.. State.Append(1UL).Select(Lanes64.FromBits)]);
        LaneRandom<Lanes64> weighted = plain;
        for (int i = 0; i < 1000; i++)
        {
            plain.NextUniforms(out Lanes64 r1, out Lanes64 r2);
            weighted.NextUniforms(new(first, second), out Lanes64 pull1, out Lanes64 pull2);

            Assert.Equal((first * r1.Value, second * r2.Value), (pull1.Value, pull2.Value));
        }
    }

    [Fact]
    public void A_vast_weight_overflows_alike_with_fused_multiply_add_and_without()
    {
        var random = new LaneRandom<Lanes64>([.. State.Append(1UL).Select(Lanes64.FromBits)]);
        random.NextUniforms(new(1e305, -1e305), out Lanes64 first, out Lanes64 second);

        Assert.Equal((double.NegativeInfinity, double.PositiveInfinity), (first.Value, second.Value));
    }

    [Fact]
    public void Streams_are_seeded_with_the_published_outputs_of_SplitMix64()
    {
        RandomStream first = RandomStream.Create(1234567, 0), second = RandomStream.Create(1234567, 1);

        Assert.Equal(
            [6457827717110365317, 3203168211198807973, 9817491932198370423, 4593380528125082431, 16408922859458223821],
            (ulong[])[first.A, first.B, first.C, second.A, second.B]);
    }

    [Fact]
    public void Normals_are_those_of_the_textbook_transform()
    {
        var random = new PlainSfc(new PlainSplitMix(5));
        ulong[] extremes = [0, ulong.MaxValue, uint.MaxValue, 1UL << 32];
        foreach (ulong bits in Enumerable.Range(0, 20_000).Select(_ => random.Next()).Concat(extremes))
        {
            double radius = Math.Sqrt(-2 * Math.Log(1 - (bits >> 32) / 4294967296.0));
            double angle = (uint)bits / 4294967296.0 * Math.PI / 2;

            (double first, double second) = Normals(bits);

            Assert.Equal(radius * Math.Cos(angle) * ((bits & 1) == 0 ? 1 : -1), first, 1e-10);
            Assert.Equal(radius * Math.Sin(angle) * ((bits & 2) == 0 ? 1 : -1), second, 1e-10);
        }
    }

    [Fact]
    public void Normals_have_the_moments_of_two_independent_standard_normals()
    {
        var random = new PlainSfc(new PlainSplitMix(6));
        (double A, double B)[] pairs = [.. Enumerable.Range(0, 200_000).Select(_ => Normals(random.Next()))];

        // Each tolerance is about five standard errors.
        Assert.Equal(0, pairs.Average(p => p.A + p.B), 0.016);
        Assert.Equal(1, pairs.Average(p => p.A * p.A), 0.016);
        Assert.Equal(3, pairs.Average(p => Math.Pow(p.B, 4)), 0.11);
        Assert.Equal(0, pairs.Average(p => p.A * p.B), 0.012);
        Assert.Equal(1, pairs.Average(p => p.A * p.A * p.B * p.B), 0.032);
    }

    [Fact]
    public void A_shuffle_gives_every_order_equally_often()
    {
        RandomStream random = RandomStream.Create(7, 0);
        int[] counts = new int[9];
        for (int i = 0; i < 60_000; i++)
        {
            int[] items = [0, 1, 2];
            random.Shuffle<int>(items);
            counts[3 * items[0] + items[1]]++;
        }

        Assert.Equal(6, counts.Count(count => Math.Abs(count - 10_000) < 450));
    }

    private static (double, double) Normals(ulong bits)
    {
        BoxMuller.Transform(Lanes64.FromBits(bits), out Lanes64 first, out Lanes64 second);
        return (Unsafe.BitCast<Lanes64, double>(first), Unsafe.BitCast<Lanes64, double>(second));
    }

    private static ulong[] Outputs(Func<ulong> next) =>
        Enumerable.Range(0, Skipped + Published.Length).Select(_ => next()).ToArray()[Skipped..];

    private static ulong[] LastLane<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var random = new LaneRandom<TLanes>([.. State.Select(TLanes.FromBits), TLanes.FromBits(1)]);
        return Outputs(() => MemoryMarshal.Cast<TLanes, ulong>([random.NextBits()])[^1]);
    }
}
