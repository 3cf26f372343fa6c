using System.Runtime.InteropServices;

namespace SwarmGen;

/// <summary>A run's counters. Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Ledger
{
    public Budget Budget;
    public Phase Phase;

    /// <summary>The moves begun.</summary>
    public long Generations;

    /// <summary>The points proposed, whether or not the objective scored them.</summary>
    public long Candidates;

    /// <summary>The points that the objective has scored, and those of the open batch that it still has to.</summary>
    public long Scheduled;

    /// <summary>The generation in which the best last improved.</summary>
    public long LastGain;

    /// <summary>The time spent before the clock was last started.</summary>
    public long BankedTicks;

    /// <summary>The share of the budget that was spent when this generation began.</summary>
    public double Progress;

    public int Stage;
    public StopReason StopReason;

    /// <summary>Nonzero once any point of the run has had a violation measured.</summary>
    public long Constrained;

    public readonly bool IsBatchOpen => Phase is Phase.Opened or Phase.Measuring or Phase.Evaluating;

    /// <summary>The limit that ends the run now, if any.</summary>
    public readonly StopReason Verdict(Score best, bool outOfTime) =>
        best.Value <= Budget.Target && best.Violation == 0 ? StopReason.Target
        : outOfTime ? StopReason.TimeLimit
        : Candidates >= Budget.Candidates ? StopReason.MaxEvaluations
        : Generations >= Budget.Generations ? StopReason.MaxGenerations
        : Generations - LastGain >= Budget.StallGenerations ? StopReason.Stalled
        : StopReason.None;

    /// <summary>The share spent of whichever count runs out first.</summary>
    public readonly double ShareOfCounts() => Math.Max(
        Budget.Candidates == Budget.Unlimited ? 0 : (double)Candidates / Budget.Candidates,
        Budget.Generations == Budget.Unlimited ? 0 : (double)Generations / Budget.Generations);
}
