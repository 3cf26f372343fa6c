using System.Diagnostics;
using SwarmGen;
using SwarmGen.Algorithms;
using SwarmGen.Objectives;

var space = SearchSpace.Uniform(30, -5.12, 5.12);
var options = new SwarmOptions { MaxEvaluations = 100_000 };
double theirs = Benchmark(new Pso(space, options));
double ours = Benchmark(new UnifiedPso(space, options) { Unification = 0.2 });
return double.IsFinite(ours + theirs) ? 0 : 1;

static double Benchmark(SwarmOptimizer swarm)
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
    return median;
}

[Swarm(Particles = 40), Inertia(1), Constriction(0.729)]
[Attract(Guide.PersonalBest, 2.05)]
public sealed partial class UnifiedPso
{
    public double Unification { get; init; } = 0.5;

    [Term]
    private static double Social(double position, double globalBest, double ringBest, double unification,
        double uniform1, double uniform2) => 2.05 * (
            unification * uniform1 * (globalBest - position) + (1 - unification) * uniform2 * (ringBest - position));
}
