namespace SwarmGen.Tests.Support;

/// <summary>A clock that moves only when it is told to, or by a fixed step each time it is read.</summary>
internal sealed class ManualClock(TimeSpan perReading = default) : TimeProvider
{
    private long _ticks;

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => Interlocked.Add(ref _ticks, perReading.Ticks);

    public void Advance(TimeSpan time) => Interlocked.Add(ref _ticks, time.Ticks);

    /// <summary>An objective of which each evaluation takes a millisecond.</summary>
    public double Slow(ReadOnlySpan<double> x) => Slow(x, TimeSpan.FromMilliseconds(1));

    public double Slow(ReadOnlySpan<double> x, TimeSpan time)
    {
        Advance(time);
        return Bumps.At(x);
    }
}
