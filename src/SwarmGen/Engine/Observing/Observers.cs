namespace SwarmGen;

/// <summary>
/// Tells the callback, the progress and the history about a run. A status is worked out only when one is wanted.
/// </summary>
internal sealed class Observers(SwarmOptions options, Snapshot snapshot)
{
    private long? _lastReport;

    public bool Any { get; } =
        options.OnGeneration is not null || options.Progress is not null || options.HistoryCapacity > 0;

    public History History { get; } = new(options.HistoryCapacity);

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
        if (record)
        {
            History.Add(status with { BestPosition = default });
        }

        if (report)
        {
            _lastReport = options.TimeProvider.GetTimestamp();
            options.Progress!.Report(status);
        }

        return options.OnGeneration?.Invoke(status) ?? true;
    }

    public void NotifyEnd(Run run) => options.Progress?.Report(Status(run));

    public void Clear()
    {
        History.Clear();
        _lastReport = null;
    }

    private SwarmStatus Status(Run run)
    {
        SwarmStatus status = snapshot.Status(run);
        return options.IsOneCall ? status with { BestPosition = status.BestPosition.ToArray() } : status;
    }
}
