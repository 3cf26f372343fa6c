namespace SwarmGen.Engine.Threading;

/// <summary>Learns how long a run's steps take, so that none begins that would end past a deadline.</summary>
/// <remarks>
/// A clock cannot tell a slow step from a thread that lost its core, and trusting such a reading would starve the calls
/// that follow. So what happened once may claim at most half of a call; only what keeps happening may claim it all.
/// </remarks>
internal sealed class Forecast(TimeProvider clock)
{
    // For entering and leaving the call, and for an interrupt: a sixteenth of the time, up to 20 microseconds.
    private const int MarginsPerCall = 16;
    private readonly long _mostMargin = clock.TimestampFrequency / 50_000;

    private Duration _opening;
    private Duration _unit;
    private Duration _closing;
    private long _half;
    private long _margin;
    private long _lastEnd;

    /// <summary>The time needed to take the next step and then return, in the clock's units.</summary>
    public long Reserve { get; private set; }

    public void BeginCall(long now, long allowed, bool isBatchOpen)
    {
        (_lastEnd, _half, _margin) = (now, allowed / 2, Math.Min(allowed / MarginsPerCall, _mostMargin));
        _opening.BeginCall();
        _unit.BeginCall();
        _closing.BeginCall();
        Update(opensBatch: !isBatchOpen);
    }

    public void Note(StepKind step, long now)
    {
        ref Duration duration =
            ref step == StepKind.Opening ? ref _opening : ref step == StepKind.Unit ? ref _unit : ref _closing;
        duration.Note(now - _lastEnd, _half);
        _lastEnd = now;
        Update(opensBatch: step == StepKind.Closing);
    }

    private void Update(bool opensBatch)
    {
        long usual = _unit.Usual + _closing.Usual + (opensBatch ? _opening.Usual : 0);
        long worst = _unit.Worst + _closing.Worst + (opensBatch ? _opening.Worst : 0);
        Reserve = Math.Max(usual, Math.Min(worst, _half)) + _margin;
    }

    /// <summary>How long one kind of step takes.</summary>
    private struct Duration
    {
        // The longest in this call, or null if it has had none, and in each of the last three calls.
        private long? _longest;
        private (long Last, long Second, long Third) _earlier;
        private long _spike;

        /// <summary>What this call has seen, or each of the last three.</summary>
        public readonly long Usual =>
            Math.Max(_longest ?? 0, Math.Min(_earlier.Last, Math.Min(_earlier.Second, _earlier.Third)));

        /// <summary>What any of the last few hundred calls has seen.</summary>
        public readonly long Worst => Math.Max(Usual, _spike);

        public void BeginCall()
        {
            // A step that is not tried is slowly forgotten, or it would never be tried again.
            _earlier = (_longest ?? _earlier.Last - _earlier.Last / 32, _earlier.Last, _earlier.Second);
            _spike -= (_spike + 255) / 256;
            _longest = null;
        }

        public void Note(long time, long longestSpike)
        {
            _longest = Math.Max(_longest ?? 0, time);
            _spike = time <= longestSpike ? Math.Max(_spike, time) : _spike;
        }
    }
}
