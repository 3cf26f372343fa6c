using SwarmGen.Engine.Running;

namespace SwarmGen.Engine.Drivers;

/// <summary>Which of a swarm's calls may follow which, and what to tell a caller who has them out of order.</summary>
internal sealed class Protocol
{
    public Handout Handout { get; set; }

    public static void RequireWhole(Run run)
    {
        if (run.Ledger.Phase == Phase.Broken)
        {
            throw new InvalidOperationException(
                "The algorithm threw in the middle of a generation. Call Reset or Load.");
        }
    }

    public void RequireNothingAsked()
    {
        if (Handout == Handout.Asked)
        {
            throw new InvalidOperationException(
                "The rows from the last Ask still wait for their values. Call Tell, or Reset.");
        }
    }

    /// <summary>Admits a call that drives the run. The first says whether it maximises.</summary>
    public void RequireRunnable(Run run, bool maximize = false)
    {
        RequireWhole(run);
        RequireNothingAsked();
        if (!run.Ledger.HasBegun)
        {
            run.SetSense(maximize);
        }
        else if (run.Scoring.IsMaximizing != maximize)
        {
            throw new InvalidOperationException(
                $"This run {(maximize ? "minimises" : "maximises")}. Call Reset or Track to start another.");
        }

        Handout = Handout.None;
    }

    public void RequireUnfinished(Run run, bool maximize = false)
    {
        RequireRunnable(run, maximize);
        if (run.IsFinished && (!run.HasNoTime || run.Ledger.StopReason == StopReason.BoundsChanged))
        {
            throw new InvalidOperationException(
                $"The run has finished ({run.Ledger.StopReason}). "
                + "If the objective has changed, call Track to start from this swarm or Reset to start afresh. "
                + "If it is the same, SetBudget can give the run more.");
        }
    }

    /// <summary>Admits an answer that has the shape of the rows which were handed out.</summary>
    public void RequireAnswer(Run run, ReadOnlySpan<double> values, ReadOnlySpan<double> constraints)
    {
        Settings settings = run.Settings;
        int rows = Handout == Handout.None ? 0 : run.Batch.PendingCount;
        if (rows == 0)
        {
            throw new InvalidOperationException("Tell needs rows to answer for. Call Ask first.");
        }

        if (values.Length != rows * settings.Objectives)
        {
            string each = settings.Objectives > 1 ? $" of {settings.Objectives} objectives" : "";
            throw Refusal.Invalid(
                nameof(values), $"values has {values.Length} values, and Ask gave {rows} rows{each}.");
        }

        if (constraints.Length % rows != 0)
        {
            throw Refusal.Invalid(
                nameof(constraints),
                $"constraints has {constraints.Length} values, which is no multiple of the {rows} rows.");
        }

        if (constraints.IsEmpty && run.Ledger.IsConstrained && settings.Constraints.Length == 0)
        {
            throw Refusal.Invalid(nameof(constraints), $"This run has constraints, so every Tell must give them.");
        }

        Handout = Handout.None;
    }
}
