namespace SwarmGen.Tests.Algorithms.Acceptance;

/// <summary>Runs a swarm on 25 seeds.</summary>
internal static class Runs
{
    private const int Seeds = 25;
    private const int FirstSeed = 1001;

    /// <summary>The median of the best values, or of another outcome. The swarm is disposed.</summary>
    public static double Median(
        SwarmOptimizer swarm, IObjective objective, Func<SwarmOptimizer, double>? outcome = null)
    {
        using (swarm)
        {
            double median = Enumerable.Range(FirstSeed, Seeds).Select(Run).Order().ElementAt(Seeds / 2);
            TestContext.Current.TestOutputHelper?.WriteLine($"Median: {median:G3}");
            return median;
        }

        double Run(int seed)
        {
            swarm.Reset((ulong)seed);
            double best = swarm.Minimize(objective).Value;
            return outcome?.Invoke(swarm) ?? best;
        }
    }
}
