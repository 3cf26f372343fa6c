using SwarmGen.Engine;

namespace SwarmGen.Objectives;

/// <summary>The five ZDT functions of real variables, each with two objectives.</summary>
/// <remarks>
/// E. Zitzler, K. Deb, L. Thiele, "Comparison of multiobjective evolutionary algorithms: empirical results",
/// Evolutionary Computation 8 (2000) 173-195.
/// </remarks>
public static class Zdt
{
    /// <summary>The function numbers: 1 to 4, and 6. The fifth is defined on bits.</summary>
    public static IReadOnlyList<int> Functions { get; } = [1, 2, 3, 4, 6];

    /// <summary>Builds a function.</summary>
    /// <param name="function">One of <see cref="Functions"/>.</param>
    /// <param name="dimension">At least 2 variables; by default 30 for the first three functions, and then 10.</param>
    /// <returns>The function.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The suite has no such function or dimension.</exception>
    public static ParetoFunction Create(int function, int? dimension = null)
    {
        if (!Functions.Contains(function))
        {
            throw Refusal.OutOfRange(nameof(function), function, $"The function must be 1, 2, 3, 4 or 6.");
        }

        int variables = dimension ?? (function <= 3 ? 30 : 10);
        Dimensions.From(2).Require(variables, $"ZDT{function}");
        SearchSpace space = SearchSpace.Uniform(variables, function == 4 ? -5 : 0, function == 4 ? 5 : 1);
        space = new([0, .. space.Lower[1..]], [1, .. space.Upper[1..]]);
        return new($"ZDT{function}", space, [1.1, 1.1], isZdt: true, function);
    }
}
