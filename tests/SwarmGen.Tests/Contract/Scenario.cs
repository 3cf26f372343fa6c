using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Contract;

/// <summary>What a run has switched on.</summary>
public enum Feature
{
    Plain,
    Constraints,
    SkipInfeasible,
    Polish,
    Restarts,
    Kinds,
    Everything,
}

/// <summary>One algorithm on one small problem. Every algorithm in the library is found and included.</summary>
internal sealed record Scenario(string Algorithm, SearchSpace Space, SwarmOptions Options)
{
    private static readonly Dictionary<string, Type> Types = typeof(Pso).Assembly.GetExportedTypes()
        .Where(type => type.IsAssignableTo(typeof(SwarmOptimizer)) && !type.IsAbstract)
        .ToDictionary(type => type.Name);

    public static IEnumerable<string> Algorithms => Types.Keys.Order(StringComparer.Ordinal);

    /// <summary>The budget ends in the middle of a generation, and one variable is pinned.</summary>
    public static Scenario Of(string algorithm, Feature feature = Feature.Plain)
    {
        var space = new SearchSpace([-5, -1, 2, -3, 0], [5, 4, 2, 0.25, 1e-3]);
        var options = new SwarmOptions { Seed = 11, MaxEvaluations = 3001 };
        Constraint[] constraints = [Constraint.Inequality(x => 1 - x[0] - x[1])];
        var kinds = new SearchSpace(
            Variable.Real(-5, 5),
            Variable.Stepped(-1, 4, 0.01),
            Variable.Integer(1.5, 2.5),
            Variable.OneOf(-3, 0.25, -1, 0),
            Variable.LogScaled(1e-6, 1),
            Variable.Integer(-3, 3));
        return new(algorithm, feature is Feature.Kinds or Feature.Everything ? kinds : space, feature switch
        {
            Feature.Constraints => options with { Constraints = constraints },
            Feature.SkipInfeasible => options with { Constraints = constraints, SkipInfeasible = true },
            Feature.Polish => options with { Polish = true },
            Feature.Restarts => options with { Restarts = true, RoundEvaluations = 900, RoundStallGenerations = 4 },
            Feature.Everything => options with
            {
                Constraints = constraints,
                SkipInfeasible = true,
                Polish = true,
                Restarts = true,
                RoundEvaluations = 400,
            },
            _ => options,
        });
    }

    public SwarmOptimizer Create(Func<SwarmOptions, SwarmOptions>? change = null) =>
        (SwarmOptimizer)Activator.CreateInstance(Types[Algorithm], Space, change?.Invoke(Options) ?? Options)!;

    /// <summary>The outcome of a plain <c>Minimize</c>, which every other way of running must match.</summary>
    public string Expected() => Outcome(swarm => swarm.Minimize(default(Bumps)));

    public string Outcome(Action<SwarmOptimizer> run, Func<SwarmOptions, SwarmOptions>? change = null)
    {
        using SwarmOptimizer swarm = Create(change);
        run(swarm);
        return swarm.Outcome();
    }
}

/// <summary>The base of the tests that every algorithm must pass.</summary>
public abstract class ContractTests
{
    public static TheoryData<string> Algorithms => [.. Scenario.Algorithms];

    public static MatrixTheoryData<string, Feature> Cases => new(Scenario.Algorithms, Enum.GetValues<Feature>());
}
