using System.Diagnostics;
using SwarmGen;
using SwarmGen.Algorithms;
using SwarmGen.Objectives;

var space = SearchSpace.Uniform(30, -5.12, 5.12);
var options = new SwarmOptions { MaxEvaluations = 100_000 };
Benchmark(new Pso(space, options));
Benchmark(new UnifiedPso(space, options) { Unification = 0.2 });

static void Benchmark(SwarmOptimizer swarm)
{
    double[] values = new double[25];
    long start = Stopwatch.GetTimestamp();
    for (int seed = 0; seed < values.Length; seed++)
    {
        swarm.Reset((ulong)seed);
        values[seed] = swarm.Minimize(new Rastrigin()).Value;
    }

    double median = values.Order().ElementAt(values.Length / 2);
    TimeSpan time = Stopwatch.GetElapsedTime(start);
    Console.WriteLine($"{swarm.GetType().Name}: median {median:F1} in {time.TotalMilliseconds:F0} ms");
    swarm.Dispose();
}
