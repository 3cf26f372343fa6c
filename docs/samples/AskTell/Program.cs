using SwarmGen;
using SwarmGen.Algorithms;

var options = new SwarmOptions
{
    Target = 1e-9,
    OnGeneration = status => status.Diversity > 1e-12, // stop if the swarm collapses
    HistoryCapacity = 8,
};
using var swarm = new Pso(SearchSpace.Uniform(3, -5, 5), options);

double[] positions = new double[swarm.BatchSize * swarm.Dimension];
double[] values = new double[swarm.BatchSize];
while (swarm.Ask(positions) is int rows and > 0)
{
    Simulate(positions, values.AsSpan(0, rows));
    swarm.Tell(values.AsSpan(0, rows));
}

RunResult told = swarm.Result;
foreach (SwarmStatus status in swarm.History)
{
    Console.WriteLine(
        $"Generation {status.Generation,3}: best {status.BestValue:0.0e0}, diversity {status.Diversity:0.0e0}");
}

swarm.Reset();
RunResult awaited = await swarm.MinimizeAsync(
    async (points, results, cancellation) => await Task.Run(() => Simulate(points.Span, results.Span), cancellation),
    maxConcurrency: 4);

Console.WriteLine($"Ask and tell: {told.Value:R}. Asynchronous: {awaited.Value:R}.");
return told == awaited && told.StopReason == StopReason.Target ? 0 : 1;

// Stands for a simulator, a GPU or a cluster that scores many points in one call.
static void Simulate(ReadOnlySpan<double> points, Span<double> results)
{
    for (int row = 0; row < results.Length; row++)
    {
        ReadOnlySpan<double> x = points.Slice(3 * row, 3);
        results[row] = Math.Pow(x[0] - 1, 2) + Math.Pow(x[1] + x[0], 2) + Math.Pow(x[2] - 2, 2);
    }
}
