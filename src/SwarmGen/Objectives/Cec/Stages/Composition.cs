using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>A blend of functions, in which each rules near its own optimum and lies 100 above the one before.</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Composition
{
    private readonly IObjective[] _functions;
    private readonly double[][] _optima;
    private readonly double[] _heights;
    private readonly double[] _spreads;

    /// <param name="data">The optimum of function k is its shift k.</param>
    /// <param name="functions">The functions, already shifted.</param>
    /// <param name="lambda">What each function is multiplied by.</param>
    /// <param name="sigma">How far each function's weight reaches.</param>
    public Composition(CecData data, IEnumerable<IObjective> functions, double[] lambda, double[] sigma)
    {
        _functions = [.. functions];
        _optima = [.. Enumerable.Range(0, _functions.Length).Select(data.Shift)];
        _heights = lambda;
        _spreads = [.. sigma.Select(reach => 2 * data.Dimension * reach * reach)];
    }

    public double Evaluate(ReadOnlySpan<double> x)
    {
        Span<double> weights = stackalloc double[_functions.Length];
        double total = 0;
        for (int k = 0; k < weights.Length; k++)
        {
            double distance = Geometry.SquaredDistance(x, _optima[k]);
            weights[k] = distance == 0 ? 1e99 : SwarmMath.Exp(-distance / _spreads[k]) / Math.Sqrt(distance);
            total += weights[k];
        }

        double sum = 0;
        for (int k = 0; k < weights.Length; k++)
        {
            // Far outside the box every weight underflows, and the functions count alike.
            double share = total == 0 ? 1.0 / weights.Length : weights[k] / total;
            sum += share * (_heights[k] * _functions[k].Evaluate(x) + 100 * k);
        }

        return sum;
    }
}
