using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Numerics.Random;

namespace SwarmGen;

/// <summary>
/// A seeded stream of random numbers (Chris Doty-Humphrey's SFC64) that gives the same draws on every machine. Each
/// particle and each sub-swarm owns one.
/// </summary>
/// <remarks>This is a mutable struct: hold it by <see langword="ref"/>, since a copy repeats the draws.</remarks>
[SuppressMessage("Naming", "CA1711", Justification = "A stream is the established name for this.")]
public struct RandomStream
{
    internal const int Words = 4;

    private const ulong SplitMixStep = 0x9E3779B97F4A7C15;

    internal ulong A;
    internal ulong B;
    internal ulong C;

    /// <summary>Keeps a stream from repeating itself, or joining another, within 2^64 draws.</summary>
    internal ulong Counter;

    /// <summary>Draws uniformly from [0, 1), with 53 random bits.</summary>
    /// <returns>The draw.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextUniform() => (long)(NextBits() >>> 11) * (1.0 / (1L << 53));

    /// <summary>Draws from the standard normal distribution.</summary>
    /// <returns>The draw.</returns>
    public double NextNormal()
    {
        BoxMuller.Transform(Lanes64.FromBits(NextBits()), out Lanes64 normal, out _);
        return Unsafe.BitCast<Lanes64, double>(normal);
    }

    /// <summary>Draws a whole number from 0 to <paramref name="count"/> - 1, with a bias below 2^-32.</summary>
    /// <param name="count">How many values there are to choose from.</param>
    /// <returns>The draw.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="count"/> is not positive.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextInt(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return (int)Math.BigMul(NextBits(), (ulong)count, out _);
    }

    /// <summary>Puts the items in a uniformly random order.</summary>
    /// <typeparam name="T">The type of the items.</typeparam>
    /// <param name="items">The items.</param>
    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int other = NextInt(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }

    /// <summary>Stream number <paramref name="index"/> of a seed: the next three outputs of its SplitMix64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static RandomStream Create(ulong seed, int index)
    {
        ulong state = seed + (ulong)index * 3 * SplitMixStep;
        return new() { A = SplitMix(ref state), B = SplitMix(ref state), C = SplitMix(ref state), Counter = 1 };
    }

    // LaneRandom takes the same step. Hooks draw one number at a time, which is far quicker in integer registers.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong NextBits()
    {
        ulong result = A + B + Counter++;
        (A, B, C) = (B ^ (B >>> 11), C + (C << 3), ulong.RotateLeft(C, 24) + result);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong SplitMix(ref ulong state)
    {
        ulong bits = state += SplitMixStep;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >>> 31);
    }
}
