using System.Runtime.InteropServices;
using BenchmarkDotNet.Attributes;
using SwarmGen.CompilerServices;

namespace SwarmGen.Benchmarks.Suites;

/// <summary>The time per random number at each width, beside <see cref="System.Random"/>.</summary>
/// <typeparam name="TLanes">The width. One that the CPU lacks runs in software.</typeparam>
[GenericTypeArguments(typeof(Lanes512))]
[GenericTypeArguments(typeof(Lanes256))]
[GenericTypeArguments(typeof(Lanes128))]
[GenericTypeArguments(typeof(Lanes64))]
public class RandomBenchmarks<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const int Draws = 4096;

    private readonly Random _random = new();
    private readonly TLanes[] _streams = new TLanes[4];

    [GlobalSetup]
    public void Setup() => _random.NextBytes(MemoryMarshal.AsBytes(_streams.AsSpan()));

    [Benchmark(Baseline = true, OperationsPerInvoke = Draws)]
    public double SystemRandom()
    {
        double sum = 0;
        for (int i = 0; i < Draws; i++)
        {
            sum += _random.NextDouble();
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Draws)]
    public uint Uniform()
    {
        var random = new LaneRandom<TLanes>(_streams);
        TLanes digest = default;
        for (int i = 0; i < Draws; i += TLanes.Count)
        {
            digest ^= random.NextUniform();
        }

        return TLanes.SignBits(digest);
    }

    [Benchmark(OperationsPerInvoke = Draws)]
    public uint UniformPairs()
    {
        var random = new LaneRandom<TLanes>(_streams);
        TLanes digest = default;
        for (int i = 0; i < Draws; i += 2 * TLanes.Count)
        {
            random.NextUniforms(out TLanes first, out TLanes second);
            digest ^= first ^ second;
        }

        return TLanes.SignBits(digest);
    }

    [Benchmark(OperationsPerInvoke = Draws)]
    public uint NormalPairs()
    {
        var random = new LaneRandom<TLanes>(_streams);
        TLanes digest = default;
        for (int i = 0; i < Draws; i += 2 * TLanes.Count)
        {
            random.NextNormals(out TLanes first, out TLanes second);
            digest ^= first ^ second;
        }

        return TLanes.SignBits(digest);
    }
}
