using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Local;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Auto;

/// <summary>
/// Stands between a strategy and a wholly discrete space, and answers from memory for every point that has been
/// scored. Those cost the budget nothing. When the strategy only repeats itself, it counts through the space instead.
/// </summary>
internal sealed class Recollection : Strategy
{
    public const int MostPoints = 1 << 20;

    // The repeats in a row after which a batch of new points is due, so that every run ends.
    private const int MostRepeats = 512;

    // Stand in the table for a point that is on its way, and for one that a limit cut off. No violation is negative.
    private static readonly Score Asked = new(double.NaN, -1);
    private static readonly Score Lost = new(double.NaN, -2);

    private readonly Strategy _strategy;
    private readonly Bounds _box;
    private readonly Batch _census;
    private readonly ScoreTable _table;
    private readonly Cell<Progress> _progress;
    private readonly StateArray<int> _entries;
    private readonly StateArray<double> _cursor;
    private readonly StateArray<double> _row;

    public Recollection(Run run, Strategy strategy)
    {
        (_strategy, _box) = (strategy, run.Bounds);
        Settings settings = run.Settings;
        Arena arena = run.Arena.Part("memory");
        long budget = settings.Options.IsOneCall ? settings.Budget.Candidates : MostPoints;
        _census = TrialSearch.NewBatch(run, arena, Roster.Trials);
        _table = arena.Save("table", new ScoreTable(arena, (int)Math.Min(budget, MostPoints)));
        _progress = arena.Cell<Progress>("progress");
        _entries = arena.Save("entries", arena.Array<int>(settings.BatchSize));
        _cursor = arena.Save("cursor", arena.Array<double>(settings.Dimension));
        _row = arena.Array<double>(settings.Dimension);
    }

    public override Batch Batch => Current.IsCounting != 0 ? _census : _strategy.Batch;

    public override Batch Crowd => _strategy.Crowd;

    public override bool HasConverged => Current.Unscored <= 0 || _strategy.HasConverged;

    public override bool IsWithinGeneration => _strategy.IsWithinGeneration;

    private ref Progress Current => ref _progress.Value;

    public override void Prepare() => _strategy.Prepare();

    public override void Seed(ulong seed) => _strategy.Seed(seed);

    public override void Begin()
    {
        Current = new() { Unscored = 1 };
        _table.Clear();
        _strategy.Begin();
    }

    public override void Place() => _strategy.Place();

    public override void StartFrom(ReadOnlySpan<double> points) => _strategy.StartFrom(points);

    public override void Regroup(Incumbent best, double spread) => _strategy.Regroup(best, spread);

    public override void Resume() => _strategy.Resume();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Propose(long room)
    {
        ref Progress progress = ref Current;
        if (_table.Count == 0)
        {
            MeasureSpace();
        }

        progress.IsCounting = progress.Repeats >= MostRepeats ? 1 : 0;
        int count = progress.IsCounting != 0 ? CountOn(room) : _strategy.Propose(room), fresh = 0;
        Batch batch = Batch;
        batch.Decode();
        for (int point = 0; point < count; point++)
        {
            batch.Points.Read(point, _row.Span);
            if (IsFresh(ScoreTable.KeyOf(_row.Span), out _entries[point]))
            {
                fresh++;
            }
            else
            {
                batch.SetAside(point);
            }
        }

        progress.Repeats = fresh > 0 ? 0 : progress.Repeats + count;
        return fresh;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Learn()
    {
        // Of two equal points the first was asked, so it is in the table before the second needs it.
        Batch batch = Batch;
        for (int point = 0; point < batch.Count; point++)
        {
            if (_entries[point] < 0)
            {
                continue;
            }

            ref Score known = ref _table[_entries[point]];
            if (known.Violation == Asked.Violation)
            {
                known = batch.IsScored(point) ? batch.Score(point) : Lost;
                Current.Unscored -= batch.IsScored(point) ? 1 : 0;
            }
            else if (known.Violation != Lost.Violation)
            {
                batch.Restore(point, known);
            }
        }

        if (Current.IsCounting == 0)
        {
            _strategy.Learn();
        }
    }

    private bool IsFresh(ulong key, out int entry)
    {
        entry = _table.Find(key);
        if (entry < 0)
        {
            entry = _table.IsFull ? -1 : _table.Add(key, Asked);
            return true;
        }

        bool wasLost = _table[entry].Violation == Lost.Violation;
        _table[entry] = wasLost ? Asked : _table[entry];
        return wasLost;
    }

    private void MeasureSpace()
    {
        double size = 1;
        for (int i = 0; i < _cursor.Span.Length; i++)
        {
            size *= Math.Max(1, _box.Upper[i] - _box.Lower[i]);
            _cursor[i] = FirstOf(i);
        }

        Current.Unscored = size;
    }

    // The next points of the space, as an odometer shows them.
    private int CountOn(long room)
    {
        int count = (int)Math.Min(room, Roster.Trials);
        Span<double> cursor = _cursor.Span;
        for (int point = 0; point < count; point++)
        {
            _census.Coordinates.Write(point, cursor);
            for (int i = 0; i < cursor.Length && ++cursor[i] > _box.Upper[i]; i++)
            {
                cursor[i] = FirstOf(i);
            }
        }

        _census.Open(count);
        return count;
    }

    private double FirstOf(int variable) => Math.Min(_box.Lower[variable] + 0.5, _box.Upper[variable]);

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Progress
    {
        /// <summary>The points of the space that have no score yet.</summary>
        public double Unscored;
        public int Repeats;
        public int IsCounting;
    }
}
