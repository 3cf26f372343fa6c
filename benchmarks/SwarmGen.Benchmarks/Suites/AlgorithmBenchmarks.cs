using BenchmarkDotNet.Attributes;
using SwarmGen.Benchmarks.Workloads;

namespace SwarmGen.Benchmarks.Suites;

/// <summary>Each algorithm's time per evaluation on lifted Rastrigin, in lanes and without SIMD.</summary>
public class AlgorithmBenchmarks
{
    private const int Evaluations = 60_000;

    private SwarmOptimizer _swarm = null!;
    private ulong _seed;

    public static IReadOnlyList<string> Algorithms => Swarms.Names;

    public static IEnumerable<int> Widths => Swarms.Widths.Take(1).Union([1]);

    [ParamsSource(nameof(Algorithms))]
    public string Algorithm { get; set; } = null!;

    [ParamsSource(nameof(Widths))]
    public int Lanes { get; set; }

    [GlobalSetup]
    public void Setup() =>
        _swarm = Swarms.Create(Algorithm, Shape.Standard.Space, new() { MaxEvaluations = Evaluations }, Lanes);

    [GlobalCleanup]
    public void Cleanup() => _swarm.Dispose();

    [Benchmark(OperationsPerInvoke = Evaluations)]
    public double Evaluation() => _swarm.Run(new UserRastrigin(), ++_seed);
}
