using BenchmarkDotNet.Attributes;
using SwarmGen.Benchmarks.Workloads;

namespace SwarmGen.Benchmarks.Suites;

/// <summary>Each maths function's time per value, beside the two that .NET offers.</summary>
public class MathBenchmarks
{
    public static MathRoutine[] Functions => MathRoutine.All();

    [ParamsSource(nameof(Functions))]
    public MathRoutine Function { get; set; } = null!;

    [Benchmark(Baseline = true, OperationsPerInvoke = MathRoutine.Count)]
    public void Math() => Function.ByMath();

    [Benchmark(OperationsPerInvoke = MathRoutine.Count)]
    public void TensorPrimitives() => Function.AsTensor();

    [Benchmark(OperationsPerInvoke = MathRoutine.Count)]
    public void Lanes() => Function.InLanes();
}
