using BenchmarkDotNet.Attributes;
using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Benchmarks.Suites;

// The example of docs/benchmarking.md. It uses the public API alone.
[Swarm(Particles = 40)]
[Inertia(0.9, To = 0.4)]
[Attract(Guide.PersonalBest, 1.5)]
[Attract(Guide.RingBest, 1.5)]
public sealed partial class MySwarm;

[MemoryDiagnoser]
public class DeclarationBenchmarks
{
    private const int Evaluations = 40_000;

    private Pso _pso = null!;
    private MySwarm _mine = null!;
    private ulong _seed;

    [Params(4, 30)]
    public int Variables { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var space = SearchSpace.Uniform(Variables, -5.12, 5.12);
        var options = new SwarmOptions { MaxEvaluations = Evaluations };
        (_pso, _mine) = (new Pso(space, options), new MySwarm(space, options));
        _pso.Prepare();
        _mine.Prepare();
    }

    [GlobalCleanup]
    public void Cleanup()
    {
        _pso.Dispose();
        _mine.Dispose();
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Evaluations)]
    public double BuiltIn() => Run(_pso);

    [Benchmark(OperationsPerInvoke = Evaluations)]
    public double Mine() => Run(_mine);

    private double Run(SwarmOptimizer swarm)
    {
        swarm.Reset(++_seed);
        return swarm.Minimize(new Rastrigin()).Value;
    }
}
