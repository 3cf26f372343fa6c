using SwarmGen.Algorithms;
using SwarmGen.CompilerServices;

namespace SwarmGen;

/// <summary>One call, for when only the answer matters.</summary>
/// <remarks>
/// It runs an <see cref="AutoSwarm"/>. With no limit in the options, that ends once independent searches agree on the
/// best. A limit that the options do set is spent.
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
        where T : IObjective => Solve(objective, space, options, maximize: false, cancellation);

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
        where T : IObjective => Solve(objective, space, options, maximize: true, cancellation);

    /// <inheritdoc cref="Maximize{T}"/>
    public static Solution Maximize(
        Func<ReadOnlySpan<double>, double> objective,
        SearchSpace space,
        SwarmOptions? options = null,
        CancellationToken cancellation = default) =>
        Maximize(new DelegateObjective(objective), space, options, cancellation);

    /// <summary>Finds the trade-off between several objectives, all to be minimised.</summary>
    /// <remarks>
    /// It runs an <see cref="Algorithms.AutoPareto"/>. Without a limit in the options, that spends 10,000 evaluations
    /// per variable and at most a million.
    /// </remarks>
    /// <typeparam name="T">The function's type.</typeparam>
    /// <param name="objective">The function, which writes every objective.</param>
    /// <param name="objectives">Their number, from 2 to 64.</param>
    /// <param name="space">The box.</param>
    /// <param name="options">The seed, limits and so on, or null for the defaults.</param>
    /// <param name="cancellation">Ends the search early, with the front so far. It does not throw.</param>
    /// <returns>At most <see cref="SwarmOptions.FrontSize"/> points; none if no point was feasible.</returns>
    /// <exception cref="InvalidOperationException">The function left an objective unwritten.</exception>
    public static ParetoFront Pareto<T>(
        T objective,
        int objectives,
        SearchSpace space,
        SwarmOptions? options = null,
        CancellationToken cancellation = default)
        where T : IMultiObjective
    {
        using var swarm = new Algorithms.AutoPareto(space, ParetoOptimizer.ForOneCall(options ?? new(), objectives));
        return swarm.Solve(objective, cancellation);
    }

    /// <inheritdoc cref="Pareto{T}"/>
    public static ParetoFront Pareto(
        Action<ReadOnlySpan<double>, Span<double>> objective,
        int objectives,
        SearchSpace space,
        SwarmOptions? options = null,
        CancellationToken cancellation = default) =>
        Pareto(new Engine.Fronts.DelegateMultiObjective(objective), objectives, space, options, cancellation);

    private static Solution Solve<T>(
        T objective, SearchSpace space, SwarmOptions? options, bool maximize, CancellationToken cancellation)
        where T : IObjective
    {
        // An objective compiled for contract 1 has no tolerances, and gives its violations as one constraint.
        int own = objective is IConstrainedObjective ? Math.Max(1, objective.ConstraintTolerances.Length) : 0;
        using var swarm = new AutoSwarm(space, (options ?? new()) with { IsOneCall = true, OwnConstraints = own });
        RunResult result = maximize ? swarm.Maximize(objective, cancellation) : swarm.Minimize(objective, cancellation);
        return new Solution(space, swarm.BestPosition, result);
    }
}
