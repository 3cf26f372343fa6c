using SwarmGen.Engine;

namespace SwarmGen.Objectives;

/// <summary>The seven DTLZ functions, for any number of objectives.</summary>
/// <remarks>
/// K. Deb, L. Thiele, M. Laumanns, E. Zitzler, "Scalable test problems for evolutionary multiobjective optimization",
/// in Evolutionary Multiobjective Optimization (2005) 105-145.
/// </remarks>
public static class Dtlz
{
    /// <summary>The function numbers: 1 to 7.</summary>
    public static IReadOnlyList<int> Functions { get; } = [.. Enumerable.Range(1, 7)];

    /// <summary>Builds a function.</summary>
    /// <param name="function">One of <see cref="Functions"/>.</param>
    /// <param name="objectives">From 2 to 64.</param>
    /// <param name="dimension">
    /// At least as many variables as objectives; by default 4 more for DTLZ1, 19 more for DTLZ7, and otherwise 9 more.
    /// </param>
    /// <returns>The function.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The suite has no such function or size.</exception>
    public static ParetoFunction Create(int function, int objectives = 3, int? dimension = null)
    {
        if (!Functions.Contains(function))
        {
            throw Refusal.OutOfRange(nameof(function), function, $"The function must be from 1 to 7.");
        }

        if (objectives is < 2 or > Settings.MaxObjectives)
        {
            throw Refusal.OutOfRange(
                nameof(objectives), objectives, $"objectives must be from 2 to {Settings.MaxObjectives}.");
        }

        int variables = dimension ?? objectives + function switch { 1 => 4, 7 => 19, _ => 9 };
        string name = $"DTLZ{function}, {objectives} objectives";
        Dimensions.From(objectives).Require(variables, name);
        double[] reference = [.. Enumerable.Repeat(function == 1 ? 0.55 : 1.1, objectives)];
        reference[^1] *= function == 7 ? 2 * objectives : 1;
        return new(name, SearchSpace.Uniform(variables, 0, 1), reference, isZdt: false, function);
    }
}
