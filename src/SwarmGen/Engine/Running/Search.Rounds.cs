namespace SwarmGen;

// How the phases serve a run in rounds, where a batch may also be the polish's or a fresh swarm's.
internal sealed partial class Search
{
    /// <summary>Whether the batch that was last closed completed a generation. The polish's may not.</summary>
    public bool IsGenerationOver => Rounds is not { IsWithinGeneration: true } || Ledger.Phase == Phase.Finished;

    private void OpenInRound(Rounds rounds, ref Ledger ledger)
    {
        Batch = CurrentBatch(rounds);
        switch (rounds.Activity)
        {
            case Activity.Swarming:
                Move(ref ledger, rounds.Progress);
                break;
            case Activity.Polishing:
                rounds.OpenPolish();
                break;
            default:
                // Scoring the new starting positions is a generation, so that MaxGenerations ends any run.
                (ledger.Generations, ledger.Progress, ledger.Phase) = (ledger.Generations + 1, 0, Phase.Fresh);
                rounds.Begin();
                State.Clear();
                Start();
                break;
        }
    }

    private void CloseInRound(Rounds rounds, ref Ledger ledger)
    {
        if (rounds.Activity == Activity.Swarming)
        {
            UpdateSwarm(ref ledger);
            rounds.ReviewSwarm();
        }
        else
        {
            OfferScored();
            rounds.ClosePolish();
        }
    }

    private void OfferScored()
    {
        for (int point = 0; point < Batch.Shape.Particles; point++)
        {
            if (Batch.IsScored(point))
            {
                Offer(point);
            }
        }
    }

    private Batch CurrentBatch(Rounds? rounds) =>
        rounds?.Activity == Activity.Polishing ? rounds.Polish!.Batch : SwarmBatch;
}
