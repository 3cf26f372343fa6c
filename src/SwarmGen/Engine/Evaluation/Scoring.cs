using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Evaluation;

/// <summary>What every evaluator of a run shares: scratch, the constraints, and the sign of the values.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The source has no timer, and may be cancelled at any time.")]
internal sealed class Scoring
{
    private readonly bool _skipsInfeasible;
    private readonly CancellationTokenSource _abandonment = new();

    public Scoring(Arena arena, Settings settings, Bounds box)
    {
        _skipsInfeasible = settings.Options.SkipInfeasible;
        Rows = new ScratchRows(arena, settings.Options.Threads, settings.Dimension);
        OutputRows =
            new ScratchRows(arena, settings.Objectives > 1 ? settings.Options.Threads : 0, settings.Objectives);
        Constraints = new ConstraintSet(arena.Part("constraints"), settings, Rows);
        Projector = settings.Projects ? new(arena.Unsaved(), settings, box, Constraints) : null;
    }

    /// <summary>A row for each thread to gather a point into.</summary>
    public ScratchRows Rows { get; }

    /// <summary>Where there are several objectives, a row for each thread to receive them in.</summary>
    public ScratchRows OutputRows { get; }

    public ConstraintSet Constraints { get; }

    /// <summary>Null unless there are several objectives.</summary>
    public Projector? Projector { get; }

    /// <summary>Whether values are negated on their way in and out, since the engine only minimises.</summary>
    public bool IsMaximizing { get; set; }

    /// <summary>Signalled, from any thread, when the swarm is disposed in the middle of a call.</summary>
    public CancellationToken Abandonment => _abandonment.Token;

    public bool IsAbandoned => _abandonment.IsCancellationRequested;

    /// <summary>For the length of a call, the user's delegate if its twin's maths may differ from it.</summary>
    public Func<ReadOnlySpan<double>, double>? Source { get; set; }

    /// <summary>As <see cref="Source"/>, for several objectives.</summary>
    public Action<ReadOnlySpan<double>, Span<double>>? MultiSource { get; set; }

    public bool NeedsConfirming
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Source is not null || Constraints.NeedsConfirming;
    }

    public void Abandon() => _abandonment.Cancel();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Signed(double value) => IsMaximizing ? -value : value;

    /// <summary>A scored point's score by the user's own code, which is what a result must be true of.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Score Confirm(Batch batch, int point) => NeedsConfirming ? Rescore(batch, point) : batch.Score(point);

    private Score Rescore(Batch batch, int point)
    {
        Span<double> row = Rows[0];
        batch.Points.Read(point, row);
        (double value, double violation) = batch.Score(point);
        bool wasSkipped = _skipsInfeasible && violation > 0;
        return new(
            Source is null || wasSkipped ? value : Signed(Source(row)),
            Constraints.NeedsConfirming && violation == 0 ? Constraints.Confirm(row) : violation);
    }
}
