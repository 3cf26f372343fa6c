using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Numerics.Random;

namespace SwarmGen.Tests.Algorithms.Models;

/// <summary>One stream's draws. A move takes them in pairs, and a spare one serves the next coordinate.</summary>
internal sealed class PlainDraws(PlainSfc words)
{
    private double? _spareUniform;
    private double? _spareNormal;

    public double Uniform(int bits = 53) => Math.ScaleB(words.Next() >> (64 - bits), -bits);

    public int Below(int count) => (int)(words.Next() * (UInt128)count >> 64);

    public int[] Shuffle(int[] items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int other = Below(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }

        return items;
    }

    public double[] Uniforms(int count) =>
        Take(count, ref _spareUniform, word => (Math.ScaleB(word >> 32, -32), Math.ScaleB((uint)word, -32)));

    public double[] Normals(int count) => Take(count, ref _spareNormal, word =>
    {
        BoxMuller.Transform(Lanes64.FromBits(word), out Lanes64 first, out Lanes64 second);
        return (Unsafe.BitCast<Lanes64, double>(first), Unsafe.BitCast<Lanes64, double>(second));
    });

    private double[] Take(int count, ref double? spare, Func<ulong, (double, double)> split)
    {
        double[] draws = new double[count];
        for (int i = 0; i + 1 < count; i += 2)
        {
            (draws[i], draws[i + 1]) = split(words.Next());
        }

        if (count % 2 == 1)
        {
            (draws[^1], spare) = spare is double kept ? (kept, null) : ((double, double?))split(words.Next());
        }

        return draws;
    }
}
