namespace SwarmGen;

/// <summary>One call, for when only the answer matters.</summary>
/// <remarks>
/// It chooses an algorithm to suit the number of variables, and runs it with polish and restarts until the budget is
/// spent. Without a limit in the options, that is 20,000 evaluations per variable and at most a million; past 1,000
/// variables it is a billion divided by their number. Whatever the options do set is kept.
/// </remarks>
public static class Swarm
{
    /// <summary>
    /// The width in bits of the vectors that swarms use on this machine: 512, 256, 128, or 64 without SIMD.
    /// </summary>
    public static int VectorBits => Simd.Lanes * 64;

    /// <summary>Finds the least value of a function in a box.</summary>
    /// <typeparam name="T">The objective's type.</typeparam>
    /// <param name="objective">The function.</param>
    /// <param name="space">The box.</param>
    /// <param name="options">The seed, limits and so on, or null for the defaults.</param>
    /// <param name="cancellation">Ends the search early, with the best point so far. It does not throw.</param>
    /// <returns>The best point found.</returns>
    public static Solution Minimize<T>(
        T objective, SearchSpace space, SwarmOptions? options = null, CancellationToken cancellation = default)
        where T : IObjective
    {
        using SwarmOptimizer swarm = DefaultSwarm.For(space, options ?? new());
        RunResult result = swarm.Minimize(objective, cancellation);
        return new Solution(swarm.BestPosition, result);
    }

    /// <inheritdoc cref="Minimize{T}"/>
    public static Solution Minimize(
        Func<ReadOnlySpan<double>, double> objective,
        SearchSpace space,
        SwarmOptions? options = null,
        CancellationToken cancellation = default) =>
        Minimize(new DelegateObjective(objective), space, options, cancellation);

    /// <summary>
    /// Finds the greatest value of a function in a box. <see cref="SwarmOptions.Target"/> is then a value to reach or
    /// pass, and the result and each status hold the function's own values, with negative infinity for none.
    /// </summary>
    /// <inheritdoc cref="Minimize{T}"/>
    public static Solution Maximize<T>(
        T objective, SearchSpace space, SwarmOptions? options = null, CancellationToken cancellation = default)
        where T : IObjective
    {
        Negated<T> negated = objective is null ? throw new ArgumentNullException(nameof(objective)) : new(objective);
        using SwarmOptimizer swarm = DefaultSwarm.For(space, Negate(options ?? new()));
        RunResult result = swarm.Minimize(negated, cancellation);
        return new Solution(swarm.BestPosition, result with { Value = -result.Value });
    }

    /// <inheritdoc cref="Maximize{T}"/>
    public static Solution Maximize(
        Func<ReadOnlySpan<double>, double> objective,
        SearchSpace space,
        SwarmOptions? options = null,
        CancellationToken cancellation = default) =>
        Maximize(new DelegateObjective(objective), space, options, cancellation);

    private static SwarmOptions Negate(SwarmOptions options) => options with
    {
        Target = -options.Target,
        OnGeneration = options.OnGeneration is { } callback ? status => callback(Negate(status)) : null,
        Progress = options.Progress is { } progress ? new NegatedProgress(progress) : null,
    };

    private static SwarmStatus Negate(SwarmStatus status) => status with { BestValue = -status.BestValue };

    private sealed class NegatedProgress(IProgress<SwarmStatus> inner) : IProgress<SwarmStatus>
    {
        public void Report(SwarmStatus value) => inner.Report(Negate(value));
    }
}
