using SwarmGen.Algorithms;

namespace SwarmGen;

/// <summary>One call, for when only the answer matters.</summary>
public static class Swarm
{
    /// <summary>The width in bits of the vectors that swarms use on this machine: 512, 256, 128, or 64 without SIMD.</summary>
    public static int VectorBits => Simd.Lanes * 64;

    /// <summary>Finds the least value of a function in a box.</summary>
    /// <typeparam name="T">The objective's type.</typeparam>
    /// <param name="objective">The function.</param>
    /// <param name="space">The box.</param>
    /// <param name="options">The seed, limits and so on, or null for the defaults.</param>
    /// <param name="cancellation">Ends the search early, with the best point so far. It does not throw.</param>
    /// <returns>The best point found.</returns>
    public static Solution Minimize<T>(T objective, SearchSpace space, SwarmOptions? options = null, CancellationToken cancellation = default)
        where T : IObjective
    {
        using var swarm = new Pso(space, options);
        RunResult result = swarm.Minimize(objective, cancellation);
        return new Solution(swarm.BestPosition, result);
    }

    /// <inheritdoc cref="Minimize{T}"/>
    public static Solution Minimize(
        Func<ReadOnlySpan<double>, double> objective, SearchSpace space, SwarmOptions? options = null, CancellationToken cancellation = default) =>
        Minimize(new DelegateObjective(objective), space, options, cancellation);
}
