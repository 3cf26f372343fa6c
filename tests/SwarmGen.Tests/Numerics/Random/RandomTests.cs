using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;

namespace SwarmGen.Tests.Numerics;

public sealed class RandomTests
{
    // The outputs of Blackman and Vigna's reference code from the state (1, 2, 3, 4).
    private static readonly ulong[] PublishedXoshiro =
    [
        41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205,
        9973669472204895162, 14011001112246962877, 12406186145184390807, 15849039046786891736, 10450023813501588000,
    ];

    [Fact]
    public void Every_form_of_the_generator_gives_the_published_outputs()
    {
        var stream = new RandomStream { S0 = 1, S1 = 2, S2 = 3, S3 = 4 };
        var plain = new PlainXoshiro(1, 2, 3, 4);

        Assert.Equal(PublishedXoshiro, PublishedXoshiro.Select(_ => stream.NextBits()));
        Assert.Equal(PublishedXoshiro, PublishedXoshiro.Select(_ => plain.Next()));
        Assert.Equal(PublishedXoshiro, LastLane<Lanes512>());
        Assert.Equal(PublishedXoshiro, LastLane<Lanes256>());
        Assert.Equal(PublishedXoshiro, LastLane<Lanes128>());
        Assert.Equal(PublishedXoshiro, LastLane<Lanes64>());
    }

    [Fact]
    public void Streams_are_seeded_with_the_published_outputs_of_SplitMix64()
    {
        RandomStream first = RandomStream.Create(1234567, 0);

        Assert.Equal(
            [6457827717110365317, 3203168211198807973, 9817491932198370423, 4593380528125082431, 16408922859458223821],
            (ulong[])[first.S0, first.S1, first.S2, first.S3, RandomStream.Create(1234567, 1).S0]);
    }

    [Fact]
    public void Normals_are_those_of_the_textbook_transform()
    {
        var random = new PlainXoshiro(new PlainSplitMix(5));
        foreach (ulong bits in Enumerable.Range(0, 20_000).Select(_ => random.Next()).Concat([0UL, ulong.MaxValue, uint.MaxValue, 1UL << 32]))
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
        var random = new PlainXoshiro(new PlainSplitMix(6));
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

    private static ulong[] LastLane<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var random = new LaneRandom<TLanes>([TLanes.FromBits(1), TLanes.FromBits(2), TLanes.FromBits(3), TLanes.FromBits(4)]);
        return [.. PublishedXoshiro.Select(_ => MemoryMarshal.Cast<TLanes, ulong>([random.NextBits()])[^1])];
    }
}
