using Microsoft.Extensions.DependencyInjection;
using SwarmGen.Cluster.Drivers;
using SwarmGen.Cluster.Workers;

namespace SwarmGen;

/// <summary>Runs costly objectives on an Orleans cluster: workers offer them by name, and a driver asks.</summary>
public static class SwarmClusterExtensions
{
    private const int MostThreads = 1024;

    /// <summary>Makes a silo a worker that scores an objective, with its constraints, for any driver.</summary>
    /// <param name="silo">The silo.</param>
    /// <param name="name">What drivers call the objective. Every worker must mean the same function by it.</param>
    /// <param name="objective">The function. An <c>[Objective]</c> type is scored in SIMD lanes.</param>
    /// <param name="dimension">The number of variables, so that a run with another is refused; or null for any.</param>
    /// <param name="threads">The evaluations under way at once. Above 1, the objective must be thread-safe.</param>
    /// <returns>The silo.</returns>
    /// <exception cref="ArgumentException">The name is blank or taken, or a number is out of range.</exception>
    public static ISiloBuilder AddSwarmObjective(
        this ISiloBuilder silo, string name, IObjective objective, int? dimension = null, int threads = 1)
    {
        ArgumentNullException.ThrowIfNull(silo);
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(objective);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(dimension ?? 1, nameof(dimension));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(threads);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(threads, MostThreads);
        if (silo.Services.Any(known => known.ServiceType == typeof(HostedObjective) && name.Equals(known.ServiceKey)))
        {
            throw new ArgumentException($"This silo already has an objective named \"{name}\".", nameof(name));
        }

        silo.Services.AddKeyedSingleton(name, (_, _) => new HostedObjective(name, objective, dimension, threads));
        return silo;
    }

    /// <summary>Makes a silo a worker that scores a delegate, as it is written and one point at a time.</summary>
    /// <inheritdoc cref="AddSwarmObjective(ISiloBuilder, string, IObjective, int?, int)"/>
    public static ISiloBuilder AddSwarmObjective(
        this ISiloBuilder silo,
        string name,
        Func<ReadOnlySpan<double>, double> objective,
        int? dimension = null,
        int threads = 1)
    {
        ArgumentNullException.ThrowIfNull(objective);
        return silo.AddSwarmObjective(name, new Function(objective), dimension, threads);
    }

    /// <summary>Gives <see cref="SwarmOptimizer.MinimizeAsync"/> an evaluator that uses a cluster's workers.</summary>
    /// <param name="cluster">A client of the cluster, or a silo's own grain factory.</param>
    /// <param name="name">The name under which workers offer the objective.</param>
    /// <param name="options">How long to bear with failures, or null for the defaults.</param>
    /// <returns>
    /// The evaluator, whose failures are <see cref="SwarmClusterException"/>. If the objective has constraints, pass it
    /// on as it is: a delegate around it could carry only the values, so that is refused.
    /// </returns>
    /// <exception cref="ArgumentException">The name is blank, or an option is out of range.</exception>
    public static BatchEvaluator SwarmEvaluator(
        this IGrainFactory cluster, string name, SwarmClusterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(cluster);
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Tries);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(options.EvaluationTimeout, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(options.WorkerTimeout, TimeSpan.Zero);
        return new ClusterObjective(cluster, name, options).EvaluateAsync;
    }

    private sealed class Function(Func<ReadOnlySpan<double>, double> function) : IObjective
    {
        public double Evaluate(ReadOnlySpan<double> x) => function(x);
    }
}
