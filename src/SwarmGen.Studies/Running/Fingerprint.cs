using System.Security.Cryptography;
using System.Text;
using SwarmGen.Objectives;

namespace SwarmGen.Studies.Running;

/// <summary>
/// Short digests of what algorithms and problems do. Both are delegates, so they are tried out: that also notices other
/// data files, and a version of the library that gives other bits.
/// </summary>
internal static class Fingerprint
{
    public static string Of(Algorithm algorithm) =>
        UserCode.Call($"A short trial of {algorithm.Name} in 5 variables", () => Try(algorithm));

    public static string Of(Problem problem) => UserCode.Call($"A trial of {problem.Name}", () => Try(problem));

    private static string Try(Algorithm algorithm)
    {
        using SwarmOptimizer swarm = algorithm.Create(
            SearchSpace.Uniform(5, -3, 7), new SwarmOptions { Seed = 1, MaxGenerations = 200 });
        swarm.Minimize(new Rosenbrock());
        double[] positions = new double[swarm.BatchSize * swarm.Dimension];
        swarm.CopyPositions(positions);
        IEnumerable<double> front = swarm is ParetoOptimizer ? TryFront(algorithm) : [];

        // A parameter need not show in so short a run.
        IEnumerable<string> parameters = swarm.GetType().GetProperties()
            .Where(property => property.CanWrite && property.PropertyType.IsValueType)
            .Where(property => property.CanRead && property.GetIndexParameters() is [])
            .Select(property => $"{property.Name}={property.GetValue(swarm)}")
            .Order(StringComparer.Ordinal);
        return Digest([.. parameters, .. algorithm.Gauges.Select(gauge => gauge.Name), .. positions, .. front]);
    }

    private static double[] TryFront(Algorithm algorithm)
    {
        using var swarm = (ParetoOptimizer)algorithm.Create(
            SearchSpace.Uniform(5, -3, 7), new SwarmOptions { Seed = 1, MaxGenerations = 20, Objectives = 2 });
        swarm.Minimize(static (x, f) => (f[0], f[1]) = (new Rosenbrock().Evaluate(x), new Sphere().Evaluate(x)));
        return [.. swarm.GetFront().SelectMany(point => point.Values)];
    }

    private static string Try(Problem problem)
    {
        (IObjective objective, double minimum) = problem.Create(1);
        SearchSpace space = problem.Space;
        SearchSpace start = problem.Start ?? space;
        double[] bounds = [.. space.Lower, .. space.Upper, .. start.Lower, .. start.Upper];
        IEnumerable<double> values = Enumerable.Range(100, 4)
            .Select(seed => objective.Evaluate(ObjectiveTransforms.RandomOffset(space, (ulong)seed)));

        // Settings that are not in use add nothing, so files from before they existed still match.
        string[] ending = problem.EndsAtGoal ? [nameof(problem.EndsAtGoal)] : [];
        IEnumerable<double> front = (objective as FrontGoal)?.Settings ?? [];
        return Digest(
            [minimum, problem.Floor, problem.Goal, .. bounds, .. values, .. problem.Targets, .. ending, .. front]);
    }

    private static string Digest(object?[] parts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts))), 0, 5);
}
