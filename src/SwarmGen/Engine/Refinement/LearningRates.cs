namespace SwarmGen;

/// <summary>
/// The weights and rates of an evolution strategy: the standard choices of CMA-ES with negative weights.
/// </summary>
internal readonly struct LearningRates
{
    private readonly double _penalty;

    /// <param name="preferences">What <see cref="Preferences"/> gave.</param>
    /// <param name="dimension">The number of free variables.</param>
    /// <param name="isDiagonal">Whether only a scale for each variable is learnt, which can go faster.</param>
    public LearningRates(ReadOnlySpan<double> preferences, int dimension, bool isDiagonal)
    {
        double n = dimension;
        double parents = 1 / RowMath.SumOfSquares(preferences[..(preferences.Length / 2)]);
        double losers = 1 / RowMath.SumOfSquares(preferences[(preferences.Length / 2)..]);
        double haste = isDiagonal ? (n + 2) / 3 : 1;
        Path = (parents + 2) / (n + parents + 5);
        PathGain = Math.Sqrt(Path * (2 - Path) * parents);
        ExpectedLength = Math.Sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));
        FromPath = haste * 2 / ((n + 1.3) * (n + 1.3) + parents);
        FromTrials = Math.Min(1 - FromPath, haste * 2 * (parents - 1.75 + 1 / parents) / ((n + 2) * (n + 2) + parents));
        _penalty = Math.Min(1 + FromPath / FromTrials, 1 + 2 * losers / (parents + 2));
        _penalty = isDiagonal ? _penalty : Math.Min(_penalty, (1 - FromPath - FromTrials) / (n * FromTrials));
        Kept = 1 - (FromPath + FromTrials * (1 - _penalty)) / 2;
    }

    /// <summary>The share of the path that each step replaces.</summary>
    public double Path { get; }

    /// <summary>The factor on a step that keeps the path standard normal while selection is random.</summary>
    public double PathGain { get; }

    /// <summary>The length of such a path.</summary>
    public double ExpectedLength { get; }

    /// <summary>How fast the shape learns from the path.</summary>
    public double FromPath { get; }

    /// <summary>How fast the shape learns from the trials.</summary>
    public double FromTrials { get; }

    /// <summary>The share of the shape that one update keeps.</summary>
    public double Kept { get; }

    /// <summary>A weight for each rank. Those of the better half sum to 1, and the others to -1.</summary>
    public static double[] Preferences(int trials)
    {
        double[] raw = [.. Enumerable.Range(1, trials).Select(rank => SwarmMath.Log((trials + 1) / (2.0 * rank)))];
        (double better, double worse) = (raw.Sum(static w => Math.Max(w, 0)), raw.Sum(static w => Math.Max(-w, 0)));
        return [.. raw.Select(weight => weight / (weight > 0 ? better : worse))];
    }

    /// <summary>
    /// A trial's weight in the shape. A bad one counts as if of average length, so it cannot flatten it.
    /// </summary>
    public double WeightInShape(double preference, ReadOnlySpan<double> draw) =>
        FromTrials / 2 * (preference > 0
            ? preference
            : preference * _penalty * draw.Length / RowMath.SumOfSquares(draw));
}
