using System.Diagnostics.CodeAnalysis;
using SwarmGen.Algorithms;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Fitting.Evaluation;
using SwarmGen.Numerics;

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

    /// <summary>Finds the parameters with which a model passes closest to some points. It needs no guess.</summary>
    /// <param name="model">The model's value at an x, for some parameters.</param>
    /// <param name="x">The independent variable of each point.</param>
    /// <param name="y">The value that was measured there.</param>
    /// <param name="space">The parameters' box.</param>
    /// <param name="options">The seed, limits and so on, or null to stop once the answer is sure.</param>
    /// <param name="cancellation">Ends the search early, with the best point so far. It does not throw.</param>
    /// <param name="weights">What each squared residual is multiplied by, such as 1/σ², or nothing for ones.</param>
    /// <param name="loss">What takes the place of the square, for data with outliers.</param>
    /// <returns>The parameters, their errors and the residuals.</returns>
    /// <exception cref="ArgumentException">
    /// A value is not finite, a weight is negative, the lengths differ, or there are fewer points than parameters.
    /// </exception>
    [SuppressMessage("Design", "CA1068", Justification = "The token follows the options, as in every other call.")]
    public static FitResult Fit(
        Func<double, ReadOnlySpan<double>, double> model,
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        SearchSpace space,
        SwarmOptions? options = null,
        CancellationToken cancellation = default,
        ReadOnlySpan<double> weights = default,
        RobustLoss? loss = null)
    {
        using CurveFitter fitter = PrepareFit(model, Curve.RoomFor(x), space, OfOneCall(options), loss);
        fitter.Fit(x, y, weights, cancellation: cancellation);
        return fitter.ToResult();
    }

    /// <summary>Finds the parameters that give some residuals their least sum of squares. It needs no guess.</summary>
    /// <param name="residuals">Takes the parameters, and fills a span of zeros with the residuals.</param>
    /// <param name="count">The number of residuals.</param>
    /// <param name="space">The parameters' box.</param>
    /// <param name="options">The seed, limits and so on, or null to stop once the answer is sure.</param>
    /// <param name="cancellation">Ends the search early, with the best point so far. It does not throw.</param>
    /// <param name="weights">What each squared residual is multiplied by, such as 1/σ², or nothing for ones.</param>
    /// <param name="loss">What takes the place of the square, for data with outliers.</param>
    /// <returns>The parameters, their errors and the residuals.</returns>
    /// <exception cref="ArgumentException">
    /// A weight is refused, or there are fewer residuals than parameters.
    /// </exception>
    [SuppressMessage("Design", "CA1068", Justification = "The token follows the options, as in every other call.")]
    public static FitResult LeastSquares(
        Action<ReadOnlySpan<double>, Span<double>> residuals,
        int count,
        SearchSpace space,
        SwarmOptions? options = null,
        CancellationToken cancellation = default,
        ReadOnlySpan<double> weights = default,
        RobustLoss? loss = null)
    {
        using ResidualFitter fitter = PrepareLeastSquares(residuals, count, space, OfOneCall(options), loss);
        fitter.Fit(weights, cancellation: cancellation);
        return fitter.ToResult();
    }

    /// <summary>Takes all the memory that <see cref="Fit"/> needs, for a fit per frame, pixel or sensor.</summary>
    /// <param name="model">The model's value at an x, for some parameters.</param>
    /// <param name="capacity">The most points of one fit.</param>
    /// <param name="space">The parameters' box.</param>
    /// <param name="options">Every fit's options. With <c>Restarts = false</c>, a fit is a single descent.</param>
    /// <param name="loss">What takes the place of the square, for data with outliers.</param>
    /// <returns>The fitter. Dispose it.</returns>
    public static CurveFitter PrepareFit(
        Func<double, ReadOnlySpan<double>, double> model,
        int capacity,
        SearchSpace space,
        SwarmOptions? options = null,
        RobustLoss? loss = null) => new(Curve.Of(model, capacity, loss), space, options);

    /// <summary>Takes all the memory that <see cref="LeastSquares"/> needs, for a function whose data change.</summary>
    /// <param name="residuals">Takes the parameters, and fills a span of zeros with the residuals.</param>
    /// <param name="count">The number of residuals.</param>
    /// <param name="space">The parameters' box.</param>
    /// <param name="options">Every fit's options. With <c>Restarts = false</c>, a fit is a single descent.</param>
    /// <param name="loss">What takes the place of the square, for data with outliers.</param>
    /// <returns>The fitter. Dispose it.</returns>
    public static ResidualFitter PrepareLeastSquares(
        Action<ReadOnlySpan<double>, Span<double>> residuals,
        int count,
        SearchSpace space,
        SwarmOptions? options = null,
        RobustLoss? loss = null) => new(ResidualFunction.Of(residuals, count, space, loss), space, options);

    private static SwarmOptions OfOneCall(SwarmOptions? options) => (options ?? new()) with { IsOneCall = true };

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
