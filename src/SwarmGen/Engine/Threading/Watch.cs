namespace SwarmGen;

/// <summary>What may interrupt work: a token, a deadline, both or neither.</summary>
internal readonly struct Watch(TimeProvider? clock, long deadline, CancellationToken cancellation)
{
    public bool IsActive => clock is not null || cancellation.CanBeCanceled;

    /// <summary>Whether the deadline is the run's time limit, and not the end of a slice.</summary>
    public bool IsTimeLimit { get; init; }

    public bool IsCancelled => cancellation.IsCancellationRequested;

    public bool HasFired => IsCancelled || (clock is not null && clock.GetTimestamp() >= deadline);
}
