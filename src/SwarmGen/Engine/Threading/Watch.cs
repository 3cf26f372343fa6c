using System.Runtime.CompilerServices;

namespace SwarmGen.Engine.Threading;

/// <summary>What may interrupt work: a token, a deadline, both or neither.</summary>
internal readonly struct Watch(TimeProvider? clock, long deadline, CancellationToken cancellation)
{
    public bool IsActive => clock is not null || cancellation.CanBeCanceled;

    /// <summary>Whether the deadline is the run's time limit, and not the end of a slice.</summary>
    public bool IsTimeLimit { get; init; }

    /// <summary>If the deadline is to be kept, what makes the watch fire ahead of it.</summary>
    public Forecast? Forecast { get; init; }

    public bool IsCancelled => cancellation.IsCancellationRequested;

    public bool HasFired
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsCancelled || (clock is not null && clock.GetTimestamp() + (Forecast?.Reserve ?? 0) >= deadline);
    }

    /// <summary>Whether it forbids even the least progress, which only a deadline that is to be kept does.</summary>
    public bool ForeseesOverrun
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Forecast is not null && HasFired;
    }

    /// <summary>Notes, on the caller's thread, that a step has just ended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(StepKind step) => Forecast?.Note(step, clock!.GetTimestamp());
}
