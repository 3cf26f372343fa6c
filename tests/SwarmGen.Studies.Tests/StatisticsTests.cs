using SwarmGen.Studies.Reports;
using SwarmGen.Studies.Statistics;

namespace SwarmGen.Studies.Tests;

/// <summary>Expected values come from the SciPy 1.10.1 call named beside each.</summary>
public class StatisticsTests
{
    // Tied within and between the samples, with equal pairs.
    private static readonly double[] A = [0, 0, 1, 2, 2, 3, 5, 5, 7, 9, 4, 4, 6, 1, 0, 8, 3, 2, 10, 6, 2, 1];
    private static readonly double[] B = [0, 1, 3, 2, 5, 2, 8, 6, 7, 14, 6, 3, 9, 4, 2, 9, 1, 7, 12, 6, 4, 5];

    [Fact]
    public void The_paired_t_test_agrees_with_ttest_rel()
    {
        AssertLower(0.0007494906038834641, SignificanceTest.PairedT, A, B);
        AssertLower(0.06536793800277121, SignificanceTest.PairedT, A[..8], B[..8]);
        AssertLower(0.0007494906038834641, SignificanceTest.PairedT, Tiny(A), Tiny(B));

        static double[] Tiny(double[] values) => Array.ConvertAll(values, value => value * 1e-200);
    }

    [Fact]
    public void The_signed_rank_test_agrees_with_wilcoxon()
    {
        // method="approx"; method="exact"; and for a few tied ranks, permutation_test over all signs.
        AssertLower(0.0018297810515148084, SignificanceTest.SignedRank, A, B);
        AssertLower(0.0546875, SignificanceTest.SignedRank, new double[8], [1.5, -2.5, 3.5, 4.5, -0.5, 6, 7, 8]);
        AssertLower(0.04296875, SignificanceTest.SignedRank, A[..12], B[..12]);
    }

    [Fact]
    public void The_rank_sum_test_agrees_with_asymptotic_mannwhitneyu()
    {
        AssertLower(0.14032212524203905, SignificanceTest.RankSum, A, B);
        AssertLower(0.06943206000528951, SignificanceTest.RankSum, A[..9], B);
        AssertLower(1.2117803970059759e-12, SignificanceTest.RankSum, new double[30], [.. Enumerable.Range(1, 30)]);
    }

    [Fact]
    public void Friedman_ranks_agree_with_friedmanchisquare()
    {
        var friedman = Friedman.Of(
            [[0, 0, 1, 2], [1, 3, 2, 5], [0, 0, 0, 0], [2, 4, 4, 3], [1, 2, 3, 3], [5, 4, 9, 7]]);

        Assert.Equal([9 / 6.0, 13.5 / 6, 18.5 / 6, 19 / 6.0], friedman.MeanRanks);
        Assert.Equal(0.0369100276169892, friedman.P, 1e-12);
    }

    [Fact]
    public void Holm_multiplies_by_the_tests_that_remain_and_never_steps_down()
    {
        double[] adjusted = Holm.Adjust([0.04, 0.005, 0.6, 0.011, 0.01, 0.7]);

        Assert.Equal([0.12, 0.03, 1, 0.05, 0.05, 1], adjusted.Select(p => Math.Round(p, 12)));
    }

    [Fact]
    public void Equal_samples_show_no_difference_and_a_steady_gap_shows_one()
    {
        double[] zeros = new double[20];
        double[] ones = [.. Enumerable.Repeat(1.0, 20)];

        Assert.Equal(1, Friedman.Of([zeros, ones]).P);
        Assert.All([SignificanceTest.PairedT, SignificanceTest.SignedRank, SignificanceTest.RankSum], test =>
        {
            Assert.Equal(1, test.Compare(zeros, zeros).P);
            Assert.Equal('=', test.Compare(A, A).Sign);
            Assert.Equal('+', test.Compare(zeros, ones).Sign);
            Assert.Equal('−', test.Compare(ones, zeros).Sign);
        });
    }

    [Fact]
    public void Quartiles_agree_with_NumPy() =>
        Assert.Equal([0.75, 2, 3.5], new[] { 0.25, 0.5, 0.75 }.Select(share => Sample.Quantile(A[..8], share)));

    private static void AssertLower(double p, SignificanceTest test, double[] lower, double[] higher)
    {
        Outcome forward = test.Compare(lower, higher);
        Outcome backward = test.Compare(higher, lower);

        Assert.Equal(p, forward.P, p * 1e-9);
        Assert.Equal(p, backward.P, p * 1e-9);
        Assert.Equal((true, false), (forward.FirstIsLower, backward.FirstIsLower));
    }
}
