using System.Runtime.CompilerServices;
using SwarmGen.Engine.Running;

namespace SwarmGen.Engine.Observing;

/// <summary>
/// Where a run stood when it last published itself. Any thread can read it whole, and disturbs nothing.
/// </summary>
/// <remarks>
/// The version is odd while the run writes, and a reader that sees it change reads again, so the run never waits.
/// </remarks>
internal sealed class Snapshot(int dimension)
{
    private readonly double[] _position = new double[dimension];
    private RunResult _result = new() { Value = double.PositiveInfinity, Violation = double.PositiveInfinity };
    private int _stage;
    private double _diversity;
    private long _positionVersion = -1;
    private int _version;
    private int _moves;
    private volatile bool _isDiversityWanted;

    /// <summary>The best point. Users hold spans of it, so it is not pooled memory.</summary>
    public ReadOnlyMemory<double> Position => _position;

    /// <summary>Called before and after the particles move, so that the count is odd while they do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteMove() => Volatile.Write(ref _moves, _moves + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Publish(Run run)
    {
        ref readonly Ledger ledger = ref run.Ledger;
        Incumbent best = run.Incumbent;
        var result = new RunResult
        {
            Value = run.Scoring.Signed(best.Score.ReportedValue),
            Violation = double.IsNaN(best.Score.Value) ? double.PositiveInfinity : best.Score.Violation,
            Evaluations = ledger.Scheduled - (ledger.IsBatchOpen ? run.Batch.PendingCount : 0),
            Generations = ledger.Generations,
            StopReason = ledger.StopReason,
            IsStale = ledger.IsStale,
            HasValue = !double.IsNaN(best.Score.Value),
        };
        double diversity = _isDiversityWanted ? DiversityOf(run) : double.NaN;
        int stage = run.Strategy.Stage;

        _version++;
        Volatile.WriteBarrier();
        (_result, _stage, _diversity) = (result, stage, diversity);
        if (_positionVersion != best.Version)
        {
            best.Position.CopyTo(_position);
            _positionVersion = best.Version;
        }

        Volatile.Write(ref _version, _version + 1);
    }

    /// <summary>The result, and a copy of its point unless the span is empty.</summary>
    public RunResult Read(Span<double> position = default) => Read(position, out _, out _);

    /// <summary>The status, for the thread that runs the swarm or while none does.</summary>
    public SwarmStatus Status(Run run)
    {
        Publish(run);
        return StatusOf(_result, _stage, double.IsNaN(_diversity) ? DiversityOf(run) : _diversity);
    }

    /// <summary>The status, while another thread may be running the swarm.</summary>
    /// <remarks>
    /// The particles stand still while a slow objective runs, and can be measured from here. A run that moves them too
    /// often for that soon publishes their diversity itself.
    /// </remarks>
    public SwarmStatus StatusFromAfar(Run run)
    {
        for (var wait = default(SpinWait); ; wait.SpinOnce())
        {
            int moves = Volatile.Read(ref _moves);
            RunResult result = Read([], out int stage, out double diversity);
            if (double.IsNaN(diversity))
            {
                diversity = DiversityOf(run);
                Volatile.ReadBarrier();
                if ((moves % 2 != 0 || _moves != moves) && wait.Count < 50)
                {
                    _isDiversityWanted = true;
                    continue;
                }
            }

            _isDiversityWanted = false;
            return StatusOf(result, stage, diversity);
        }
    }

    private static double DiversityOf(Run run) =>
        run.Ledger.Phase == Phase.Fresh ? 0 : Diversity.Of(run.Strategy.Crowd);

    private SwarmStatus StatusOf(RunResult result, int stage, double diversity) => new()
    {
        Generation = result.Generations,
        Evaluations = result.Evaluations,
        BestValue = result.Value,
        BestViolation = result.Violation,
        Stage = stage,
        Diversity = diversity,
        BestPosition = _position,
    };

    private RunResult Read(Span<double> position, out int stage, out double diversity)
    {
        for (var wait = default(SpinWait); ; wait.SpinOnce())
        {
            int version = Volatile.Read(ref _version);
            RunResult result = _result;
            (stage, diversity) = (_stage, _diversity);
            _position.AsSpan().TryCopyTo(position);
            Volatile.ReadBarrier();
            if (version % 2 == 0 && _version == version)
            {
                return result;
            }
        }
    }
}
