using System.Globalization;
using SwarmGen.Algorithms;

namespace SwarmGen.Defaults;

/// <summary>
/// A way to run a problem, written as <c>default</c> for <see cref="Swarm"/> itself, or as an algorithm and its
/// settings: <c>Pso/particles=24/round=300/polish/restarts</c>, where a round is in evaluations per variable.
/// </summary>
internal sealed record Variant(string Name)
{
    public RunOutcome Run(Problem problem, ulong seed)
    {
        string[] parts = Name.Split('/');
        int dimension = problem.Space.Dimension;
        var options = new SwarmOptions
        {
            Seed = seed,
            Target = problem.Target,
            Constraints = problem.Constraints,
            MaxEvaluations = 20_000L * dimension,
        };
        options = parts.Skip(1).Aggregate(options, (so, setting) => Apply(so, setting, dimension));
        if (parts[0] == "default")
        {
            Solution solution = Swarm.Minimize(problem.Objective, problem.Space, options);
            return new(solution.StopReason, solution.Value - problem.Minimum, solution.Evaluations);
        }

        Type algorithm = typeof(Pso).Assembly.GetType($"{typeof(Pso).Namespace}.{parts[0]}")
            ?? throw new ArgumentException($"There is no algorithm '{parts[0]}'.");
        using var swarm = (SwarmOptimizer)Activator.CreateInstance(algorithm, problem.Space, options)!;
        RunResult result = swarm.Minimize(problem.Objective);
        return new(result.StopReason, result.Value - problem.Minimum, result.Evaluations);
    }

    private static SwarmOptions Apply(SwarmOptions options, string setting, int dimension) => setting.Split('=') switch
    {
        ["polish"] => options with { Polish = true },
        ["restarts"] => options with { Restarts = true },
        ["particles", string count] => options with { Particles = Number(count) },
        ["round", string count] => options with { RoundEvaluations = (long)Number(count) * dimension },
        ["stall", string count] => options with { RoundStallGenerations = Number(count) },
        ["budget", string count] => options with { MaxEvaluations = (long)Number(count) * dimension },
        _ => throw new ArgumentException($"There is no setting '{setting}'."),
    };

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}

/// <summary>How one run ended. It stops as soon as it has solved its problem.</summary>
internal readonly record struct RunOutcome(StopReason StopReason, double Error, long Evaluations)
{
    public bool IsSolved => StopReason == StopReason.Target;
}
