using System.Runtime.CompilerServices;
using SwarmGen.Engine.Threading;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Running;

/// <summary>Times a run that has a time limit. A run without one never reads the clock.</summary>
internal sealed class RunClock(TimeProvider time, Cell<Ledger> ledger, bool keepsDeadlines)
{
    private readonly Forecast? _forecast = keepsDeadlines ? new(time) : null;
    private long? _since;

    public long ElapsedTicks =>
        ledger.Value.BankedTicks + (_since is long since ? time.GetElapsedTime(since).Ticks : 0);

    public bool IsOutOfTime
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ledger.Value.Budget.IsTimed && ElapsedTicks >= ledger.Value.Budget.Ticks;
    }

    public void Start()
    {
        if (_since is null && ledger.Value.Budget.IsTimed)
        {
            _since = time.GetTimestamp();
        }
    }

    public void Stop() => (ledger.Value.BankedTicks, _since) = (ElapsedTicks, null);

    /// <summary>Stops with the whole time limit spent.</summary>
    public void Expire() =>
        (ledger.Value.BankedTicks, _since) = (Math.Max(ElapsedTicks, ledger.Value.Budget.Ticks), null);

    /// <summary>Writes the time so far into the ledger, and keeps running.</summary>
    public void Bank()
    {
        if (_since is not null)
        {
            Stop();
            Start();
        }
    }

    /// <summary>Stops without banking, because the ledger now belongs to another run.</summary>
    public void Discard() => _since = null;

    /// <summary>A watch that fires at the end of the slice or at the time limit, whichever comes first.</summary>
    public Watch Watch(TimeSpan? slice, CancellationToken cancellation)
    {
        ref readonly Budget budget = ref ledger.Value.Budget;
        if (slice is null && !budget.IsTimed)
        {
            return new(null, 0, cancellation);
        }

        long now = time.GetTimestamp();
        long left = budget.IsTimed ? budget.Ticks - ElapsedTicks : Budget.Unlimited;
        long ticks = Math.Min(slice?.Ticks ?? Budget.Unlimited, left);
        double span = Math.Ceiling(ticks * ((double)time.TimestampFrequency / TimeSpan.TicksPerSecond));
        long deadline = now + (long)Math.Min(span, long.MaxValue / 2);
        _forecast?.BeginCall(now, Math.Max(0, deadline - now), ledger.Value.IsBatchOpen);
        bool isTimeLimit = budget.IsTimed && ticks == left;
        return new(time, deadline, cancellation) { IsTimeLimit = isTimeLimit, Forecast = _forecast };
    }
}
