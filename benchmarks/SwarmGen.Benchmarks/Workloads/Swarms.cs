using SwarmGen.Algorithms;
using SwarmGen.Numerics;

namespace SwarmGen.Benchmarks.Workloads;

/// <summary>Every algorithm in the library, by name, and the widths that they can run at.</summary>
public static class Swarms
{
    private static readonly Dictionary<string, Type> Types = typeof(Pso).Assembly.GetExportedTypes()
        .Where(type => type.IsAssignableTo(typeof(SwarmOptimizer)) && !type.IsAbstract)
        .Where(type => !type.IsAssignableTo(typeof(ParetoOptimizer)))
        .ToDictionary(type => type.Name);

    /// <summary><see cref="Pso"/> first, and then the rest in order.</summary>
    public static IReadOnlyList<string> Names { get; } =
        [.. Types.Keys.OrderBy(name => name != nameof(Pso)).ThenBy(name => name, StringComparer.Ordinal)];

    /// <summary>The lanes of each width that this process accelerates, widest first, and 1 for no SIMD.</summary>
    public static IReadOnlyList<int> Widths { get; } = [.. ((int[])[8, 4, 2, 1]).Where(lanes => lanes <= Simd.Lanes)];

    public static SwarmOptimizer Create(string name, SearchSpace space, SwarmOptions options, int? lanes = null)
    {
        options = options with { Lanes = lanes ?? Simd.Lanes };
        var swarm = (SwarmOptimizer)Activator.CreateInstance(Types[name], space, options)!;
        swarm.Prepare();
        return swarm;
    }

    /// <summary>A whole run from a seed, in the memory that the swarm already has. Returns the best value.</summary>
    public static double Run<T>(this SwarmOptimizer swarm, T objective, ulong seed)
        where T : IObjective
    {
        swarm.Reset(seed);
        return swarm.Minimize(objective).Value;
    }

    /// <inheritdoc cref="Run{T}"/>
    public static double Run(this SwarmOptimizer swarm, Func<ReadOnlySpan<double>, double> objective, ulong seed)
    {
        swarm.Reset(seed);
        return swarm.Minimize(objective).Value;
    }
}
