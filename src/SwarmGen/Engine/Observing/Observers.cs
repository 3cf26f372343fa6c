using SwarmGen.Engine.Running;

namespace SwarmGen.Engine.Observing;

/// <summary>
/// Tells the callback, the progress and the history about a run. A status is worked out only when one is wanted.
/// </summary>
internal sealed class Observers(SwarmOptions options, Snapshot snapshot)
{
    private long? _lastReport;

    public bool Any { get; } =
        options.OnGeneration is not null || options.Progress is not null || options.HistoryCapacity > 0;

    public History History { get; } = new(options.HistoryCapacity);

    /// <summary>
    /// The lock that the run's driver holds, if any. It is let go while a user's callback runs, since that may wait for
    /// a thread that is saving the run.
    /// </summary>
    public Lock? Gate { get; set; }

    /// <summary>Whether a rehearsal is under way, of which nothing is recorded or reported.</summary>
    public bool IsMuted { get; set; }

    /// <summary>Reports a generation, and returns whether the run may go on.</summary>
    public bool Notify(Run run)
    {
        bool record = History.IsDue(run.Ledger.Generations);
        bool report = options.Progress is not null && !run.IsFinished
            && (_lastReport is not long last || options.TimeProvider.GetElapsedTime(last) >= options.ProgressInterval);
        if (!record && !report && options.OnGeneration is null)
        {
            return true;
        }

        SwarmStatus status = Status(run);
        if (IsMuted)
        {
            return true;
        }

        if (record)
        {
            History.Add(status with { BestPosition = default });
        }

        if (report)
        {
            _lastReport = options.TimeProvider.GetTimestamp();
        }

        return Call(report ? options.Progress : null, options.OnGeneration, status);
    }

    public void NotifyEnd(Run run)
    {
        if (options.Progress is not null && !IsMuted)
        {
            Call(options.Progress, onGeneration: null, Status(run));
        }
    }

    public void Clear()
    {
        if (!IsMuted)
        {
            History.Clear();
            _lastReport = null;
        }
    }

    private bool Call(IProgress<SwarmStatus>? progress, Func<SwarmStatus, bool>? onGeneration, in SwarmStatus status)
    {
        Gate?.Exit();
        try
        {
            progress?.Report(status);
            return onGeneration?.Invoke(status) ?? true;
        }
        finally
        {
            Gate?.Enter();
        }
    }

    private SwarmStatus Status(Run run)
    {
        SwarmStatus status = snapshot.Status(run);
        return options.IsOneCall ? status with { BestPosition = status.BestPosition.ToArray() } : status;
    }
}
