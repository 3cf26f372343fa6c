using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace SwarmGen.Studies.Statistics;

/// <summary>Carries out each <see cref="SignificanceTest"/>.</summary>
internal static class TwoSampleTests
{
    // Above this many differences, the normal approximation stands in for the exact distribution.
    private const int ExactLimit = 15;

    public static string Name(this SignificanceTest test) => test switch
    {
        SignificanceTest.PairedT => "paired t-test",
        SignificanceTest.SignedRank => "Wilcoxon signed-rank test",
        _ => "Wilcoxon rank-sum test",
    };

    public static Outcome Compare(this SignificanceTest test, double[] first, double[] second) => test switch
    {
        SignificanceTest.PairedT => ComparePairedT(first, second),
        SignificanceTest.SignedRank => CompareSignedRanks(first, second),
        _ => CompareRankSums(first, second),
    };

    /// <summary>The chance that a normal variable lies at least this far from its mean.</summary>
    public static double NormalTails(double distance, double variance) =>
        SpecialFunctions.Erfc(Math.Abs(distance) / Math.Sqrt(2 * variance));

    private static Outcome ComparePairedT(double[] first, double[] second)
    {
        double[] differences = Differences(first, second);
        double largest = differences.Max(Math.Abs);
        if (largest == 0 || !double.IsFinite(largest) || differences.Length < 2)
        {
            return Outcome.NoEvidence;
        }

        // Errors reach 1e-200, whose squares would underflow.
        (double mean, double deviation) = differences.Select(each => each / largest).MeanStandardDeviation();
        double t = mean / (deviation / Math.Sqrt(differences.Length));
        return new(2 * StudentT.CDF(0, 1, differences.Length - 1, -Math.Abs(t)), FirstIsLower: t < 0);
    }

    // Equal pairs are dropped, as Wilcoxon did.
    private static Outcome CompareSignedRanks(double[] first, double[] second)
    {
        double[] differences = [.. Differences(first, second).Where(difference => difference != 0)];
        var ranking = new Ranking([.. differences.Select(Math.Abs)]);
        double n = differences.Length;
        double excess = ranking.Ranks.Where((_, i) => differences[i] > 0).Sum() - n * (n + 1) / 4;
        double p = n <= ExactLimit
            ? ShareOfSignsBeyond(Math.Abs(excess), ranking.Ranks)
            : NormalTails(excess, n * (n + 1) * (2 * n + 1) / 24 - ranking.Ties / 48);
        return new(p, FirstIsLower: excess < 0);
    }

    // The normal approximation, with a correction of a half for continuity.
    private static Outcome CompareRankSums(double[] first, double[] second)
    {
        var ranking = new Ranking([.. first, .. second]);
        double n = first.Length + second.Length;
        double excess = ranking.Ranks.Take(first.Length).Sum() - first.Length * (n + 1) / 2;
        double variance = first.Length * second.Length / 12.0 * (n + 1 - ranking.Ties / (n * (n - 1)));
        return excess == 0 ? Outcome.NoEvidence : new(NormalTails(Math.Abs(excess) - 0.5, variance), excess < 0);
    }

    private static double[] Differences(double[] first, double[] second) =>
        [.. first.Zip(second, (a, b) => a == b ? 0 : a - b)];

    // Tries every way to give the ranks signs. Ranks are multiples of a half, so the sums are exact.
    private static double ShareOfSignsBeyond(double distance, double[] ranks)
    {
        double[] sums = [0];
        foreach (double rank in ranks)
        {
            sums = [.. sums.Select(sum => sum - rank / 2), .. sums.Select(sum => sum + rank / 2)];
        }

        return (double)sums.Count(sum => Math.Abs(sum) >= distance) / sums.Length;
    }
}
