using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Running;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Local;

/// <summary>
/// A search that needs some trials scored at each step. They go out in batches of whatever size fits.
/// </summary>
internal abstract class TrialSearch : Search
{
    private readonly Cell<Tally> _tally;
    private readonly StateArray<double> _bestPoint;

    /// <param name="arena">Its part of the arena.</param>
    /// <param name="batch">The batch, which searches that take turns may share.</param>
    protected TrialSearch(Arena arena, Batch batch)
    {
        Batch = batch;
        _tally = arena.Cell<Tally>("tally");
        _bestPoint = arena.Save("best", arena.Array<double>(batch.Coordinates.Length));
    }

    public sealed override Batch Batch { get; }

    public sealed override bool HasConverged => _tally.Value.Trials == 0;

    public sealed override Score Best => _tally.Value.Best;

    public sealed override ReadOnlySpan<double> BestPoint => _bestPoint.Span;

    /// <summary>A batch for local searches, which keeps each constraint's value.</summary>
    public static Batch NewBatch(Run run, Arena arena, int capacity)
    {
        var shape = new TileShape(capacity, run.Settings.Options.Lanes);
        ParticleField trials = arena.Save("trials", arena.Field(shape, run.Settings.Dimension));
        return new(arena.Part("batch"), shape, trials, run.Bounds, run.Scoring.Constraints.Room);
    }

    public sealed override int Propose(long room)
    {
        ref Tally tally = ref _tally.Value;
        int count = (int)Math.Min(room, Math.Min(Batch.Shape.Particles, tally.Trials - tally.Scored));
        Write(tally.Scored, count);
        Batch.Open(count);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override void Learn()
    {
        ref Tally tally = ref _tally.Value;
        Batch batch = Batch;
        (int count, int winner) = (batch.Count, -1);
        ReadOnlySpan<double> values = batch.Values.Doubles[..count], violations = batch.Violations.Doubles[..count];
        for (int point = 0; point < values.Length; point++)
        {
            var score = new Score(values[point], violations[point]);
            if (score < tally.Best)
            {
                (tally.Best, winner) = (score, point);
            }
        }

        if (winner >= 0)
        {
            batch.Coordinates.Read(winner, _bestPoint.Span);
        }

        Read(tally.Scored, count);
        tally.Scored += count;
        if (tally.Scored == tally.Trials)
        {
            (tally.Trials, tally.Scored) = (Step(), 0);
        }
    }

    /// <summary>Begins an errand whose first step has so many trials.</summary>
    protected void Begin(ReadOnlySpan<double> start, Score score, int trials)
    {
        start.CopyTo(_bestPoint.Span);
        _tally.Value = new() { Best = score, Trials = trials };
    }

    /// <summary>Writes some of the step's trials to the first rows of the batch.</summary>
    protected abstract void Write(int first, int count);

    /// <summary>Takes their scores from it.</summary>
    protected abstract void Read(int first, int count);

    /// <summary>Learns from all of the step's trials, and returns how many the next has: none at the end.</summary>
    protected abstract int Step();

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Tally
    {
        public Score Best;
        public int Trials;
        public int Scored;
    }
}
