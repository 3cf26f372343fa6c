using System.Runtime.InteropServices;

namespace SwarmGen.Engine.Running;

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

    /// <summary>The points charged to the budget, whether or not the objective scored them.</summary>
    public long Candidates;

    /// <summary>The points that the objective has scored, and those of the open batch that it still has to.</summary>
    public long Scheduled;

    /// <summary>The generation in which the best last improved.</summary>
    public long LastGain;

    /// <summary>The time spent before the clock was last started.</summary>
    public long BankedTicks;

    public StopReason StopReason;
    public RunTraits Traits;

    public readonly bool HasStalled => Generations - LastGain >= Budget.StallGenerations;

    public readonly bool HasBegun => Phase is not (Phase.Fresh or Phase.Placed);

    public readonly bool IsBatchOpen => Phase is Phase.Opened or Phase.Measuring or Phase.Evaluating;

    public readonly bool IsConstrained => (Traits & RunTraits.Constrained) != 0;

    public readonly bool IsTracking => (Traits & RunTraits.Tracking) != 0;

    public readonly bool IsStale => (Traits & RunTraits.Stale) != 0;
}
