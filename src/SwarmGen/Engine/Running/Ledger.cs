using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen;

/// <summary>
/// A run's counters. Checkpoints hold this struct byte for byte, so its fields must keep their order.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Ledger
{
    public Budget Budget;
    public Phase Phase;

    /// <summary>The generations begun, after the first.</summary>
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

    /// <summary>The generation in which the present swarm's starting positions were scored.</summary>
    public long RoundStart;

    public readonly bool HasStalled => Generations - LastGain >= Budget.StallGenerations;

    public readonly bool IsBatchOpen => Phase is Phase.Opened or Phase.Measuring or Phase.Evaluating;

    /// <summary>The limit that ends the run now, if any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly StopReason Verdict(Score best, bool outOfTime) =>
        best.Value <= Budget.Target && best.Violation == 0 ? StopReason.Target
        : outOfTime ? StopReason.TimeLimit
        : Candidates >= Budget.Candidates ? StopReason.MaxEvaluations
        : Generations >= Budget.Generations ? StopReason.MaxGenerations
        : HasStalled ? StopReason.Stalled
        : StopReason.None;
}
