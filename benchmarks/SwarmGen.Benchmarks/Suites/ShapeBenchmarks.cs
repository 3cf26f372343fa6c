using BenchmarkDotNet.Attributes;
using SwarmGen.Algorithms;
using SwarmGen.Benchmarks.Workloads;

namespace SwarmGen.Benchmarks.Suites;

/// <summary><see cref="Pso"/> at each width and over a range of sizes: its move alone, and a run of 20 moves.</summary>
public class ShapeBenchmarks
{
    private const int Generations = 20;

    private SwarmOptimizer _swarm = null!;
    private MoveAlone _move = null!;
    private ulong _seed;

    public static Shape[] Shapes =>
    [
        new(Variables: 2, Particles: 8, Generations),
        new(Variables: 30, Particles: 40, Generations),
        new(Variables: 1000, Particles: 100, Generations),
        new(Variables: 10, Particles: 10_000, Generations),
    ];

    public static IReadOnlyList<int> Widths => Swarms.Widths;

    [ParamsSource(nameof(Shapes))]
    public Shape Shape { get; set; } = null!;

    [ParamsSource(nameof(Widths))]
    public int Lanes { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        _swarm = Swarms.Create(nameof(Pso), Shape.Space, Shape.Options, Lanes);
        _move = new MoveAlone(_swarm);
        _move.Prime(generations: 0);
    }

    [GlobalCleanup]
    public void Cleanup() => _swarm.Dispose();

    [Benchmark]
    public void Move() => _move.Move();

    [Benchmark]
    public double Run() => _swarm.Run(new UserRastrigin(), ++_seed);
}
