using System.Runtime.CompilerServices;

namespace SwarmGen;

// How a run pauses or ends.
internal sealed partial class Search
{
    /// <summary>Answers a watch that has fired: ends the run if its time is up, and otherwise pauses it.</summary>
    public void Interrupt(bool cancelled)
    {
        if (!Clock.IsOutOfTime)
        {
            Pause(cancelled ? StopReason.Cancelled : StopReason.Paused);
        }
        else if (Ledger.IsBatchOpen)
        {
            Ledger.Scheduled -= Batch.WithdrawPending();
            Close();
        }
        else
        {
            Finish(StopReason.TimeLimit);
            Observers.NotifyEnd();
        }
    }

    /// <summary>
    /// Stops the clock, and shows the best of a half-scored batch without letting it steer anything yet.
    /// </summary>
    public void Pause(StopReason reason)
    {
        Clock.Stop();
        Ledger.StopReason = reason;
        if (Ledger.IsBatchOpen)
        {
            OfferScored();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Judge()
    {
        StopReason reason = Ledger.Verdict(Incumbent.Score, Clock.IsOutOfTime);
        reason = Rounds?.Amend(reason) ?? reason;
        (Ledger.Phase, Ledger.StopReason) = (Phase.Between, StopReason.None);
        if (reason != StopReason.None)
        {
            Finish(reason);
        }
    }

    private void Finish(StopReason reason)
    {
        Clock.Stop();
        (Ledger.Phase, Ledger.StopReason) = (Phase.Finished, reason);
    }
}
