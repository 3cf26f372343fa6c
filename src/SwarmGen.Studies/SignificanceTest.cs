namespace SwarmGen.Studies;

/// <summary>A two-sided test of two algorithms' final errors on one problem. Paired tests pair runs by seed.</summary>
public enum SignificanceTest
{
    /// <summary>Wilcoxon's rank-sum test, also called the Mann-Whitney U test.</summary>
    RankSum,

    /// <summary>Wilcoxon's signed-rank test, which is paired.</summary>
    SignedRank,

    /// <summary>Student's paired t-test.</summary>
    PairedT,
}
