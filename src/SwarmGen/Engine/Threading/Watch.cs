namespace SwarmGen;

/// <summary>What may interrupt work: a token, a deadline, both or neither.</summary>
internal readonly struct Watch(TimeProvider? clock, long deadline, CancellationToken cancellation)
{
    public bool IsActive => clock is not null || cancellation.CanBeCanceled;

    public bool IsCancelled => cancellation.IsCancellationRequested;

    public bool HasFired => IsCancelled || (clock is not null && clock.GetTimestamp() >= deadline);
}
