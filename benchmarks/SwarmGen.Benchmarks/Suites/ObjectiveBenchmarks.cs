using BenchmarkDotNet.Attributes;
using SwarmGen.Benchmarks.Workloads;

namespace SwarmGen.Benchmarks.Suites;

/// <summary>One evaluation of each real problem: the method as it was written, and its SIMD twin.</summary>
public class ObjectiveBenchmarks
{
    private PointSet _points = null!;

    public static IEnumerable<RealProblem> Problems => RealProblem.All();

    [ParamsSource(nameof(Problems))]
    public RealProblem Problem { get; set; } = null!;

    [GlobalSetup]
    public void Setup() => _points = new PointSet(Problem.Box);

    [Benchmark(Baseline = true, OperationsPerInvoke = PointSet.Count)]
    public double Scalar() => _points.ScoreRows(Problem.Scalar);

    [Benchmark(OperationsPerInvoke = PointSet.Count)]
    public double Lifted() => _points.ScoreTiles(Problem.Lifted);
}
