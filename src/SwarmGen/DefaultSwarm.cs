using SwarmGen.Algorithms;

namespace SwarmGen;

/// <summary>The choices that <see cref="Swarm"/> makes. docs/defaults.md gives the measurements behind them.</summary>
internal static class DefaultSwarm
{
    private const long EvaluationsPerVariable = 20_000;
    private const long MostEvaluations = 1_000_000;

    // These two keep the time and the memory of a very large problem within bounds.
    private const long MostCoordinatesScored = 1_000_000_000;
    private const int MostCoordinatesHeld = 4_000_000;

    private const int MostForCovariance = 100;

    public static SwarmOptimizer For(SearchSpace space, SwarmOptions options)
    {
        ArgumentNullException.ThrowIfNull(space);
        int dimension = space.Dimension;
        bool isLimited = options is not { MaxEvaluations: null, MaxGenerations: null, TimeLimit: null };
        options = options with
        {
            MaxEvaluations = isLimited ? options.MaxEvaluations : Budget(dimension),
            Polish = options.Polish ?? true,
            Restarts = options.Restarts ?? true,
        };
        int particles = options.Particles ?? Math.Clamp(MostCoordinatesHeld / dimension, 8, 40);

        // A size in the options means the size of a plain swarm, which CLA-BBPSO's ring of tiny ones is not.
        return dimension <= MostForCovariance && options is { Particles: null, SubSwarms: null }
            ? new ClaBbpso(space, options)
            : new RingPso(space, options with { Particles = particles });
    }

    private static long Budget(int dimension) =>
        Math.Min(Math.Min(EvaluationsPerVariable * dimension, MostEvaluations), MostCoordinatesScored / dimension);
}
