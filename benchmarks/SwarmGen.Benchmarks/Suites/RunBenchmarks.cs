using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using SwarmGen.Algorithms;
using SwarmGen.Benchmarks.Workloads;

namespace SwarmGen.Benchmarks.Suites;

/// <summary>Whole runs of <see cref="Pso"/> beside the same algorithm in plain C#.</summary>
[CategoriesColumn]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory, BenchmarkLogicalGroupRule.ByParams)]
public class RunBenchmarks
{
    private SwarmOptimizer _swarm = null!;
    private PlainPso _plain = null!;
    private ulong _seed;

    public static Shape[] Shapes => [Shape.Standard, Shape.Small];

    [ParamsSource(nameof(Shapes))]
    public Shape Shape { get; set; } = null!;

    [GlobalSetup]
    public void Setup()
    {
        _swarm = Swarms.Create(nameof(Pso), Shape.Space, Shape.Options);
        _plain = new PlainPso(Shape.Space, Shape);
    }

    [GlobalCleanup]
    public void Cleanup() => _swarm.Dispose();

    [Benchmark(Baseline = true), BenchmarkCategory("Sphere")]
    public double PlainSphere() => _plain.Minimize(UserSphere.AsDelegate);

    [Benchmark, BenchmarkCategory("Sphere")]
    public double DelegateSphere() => _swarm.Run(UserSphere.AsDelegate, ++_seed);

    [Benchmark, BenchmarkCategory("Sphere")]
    public double LiftedSphere() => _swarm.Run(new UserSphere(), ++_seed);

    [Benchmark(Baseline = true), BenchmarkCategory("Rastrigin")]
    public double PlainRastrigin() => _plain.Minimize(UserRastrigin.AsDelegate);

    [Benchmark, BenchmarkCategory("Rastrigin")]
    public double DelegateRastrigin() => _swarm.Run(UserRastrigin.AsDelegate, ++_seed);

    [Benchmark, BenchmarkCategory("Rastrigin")]
    public double LiftedRastrigin() => _swarm.Run(new UserRastrigin(), ++_seed);
}
