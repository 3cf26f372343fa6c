using MathNet.Numerics;

namespace SwarmGen.Studies.Statistics;

/// <summary>Each algorithm's mean rank over the problems, and the chance of such a spread if all were alike.</summary>
internal sealed record Friedman(double[] MeanRanks, double P, int Problems)
{
    /// <param name="rows">For each problem, a score for each algorithm.</param>
    public static Friedman Of(IEnumerable<double[]> rows)
    {
        Ranking[] rankings = [.. rows.Select(row => new Ranking(row))];
        double n = rankings.Length;
        int k = rankings[0].Ranks.Length;
        double[] means = [.. Enumerable.Range(0, k).Select(i => rankings.Average(ranking => ranking.Ranks[i]))];
        double spread = means.Sum(mean => Math.Pow(mean - (k + 1) / 2.0, 2));
        if (spread == 0)
        {
            return new(means, P: 1, rankings.Length);
        }

        double untied = 1 - rankings.Sum(ranking => ranking.Ties) / (n * k * (k * k - 1));
        double chiSquared = 12 * n / (k * (k + 1)) * spread / untied;
        return new(means, SpecialFunctions.GammaUpperRegularized((k - 1) / 2.0, chiSquared / 2), rankings.Length);
    }

    /// <summary>For each algorithm but the first, the two-sided p-value of its gap in mean rank to the first.</summary>
    public double[] AgainstFirst()
    {
        double variance = MeanRanks.Length * (MeanRanks.Length + 1) / (6.0 * Problems);
        return [.. MeanRanks.Skip(1).Select(rank => TwoSampleTests.NormalTails(rank - MeanRanks[0], variance))];
    }
}
