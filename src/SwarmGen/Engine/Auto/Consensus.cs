using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.Engine.Auto;

/// <summary>Keeps the answers of independent searches, and says when they agree on the best.</summary>
/// <remarks>
/// Local searches agree once they have stopped finding new minima, by the estimate of C. Boender and A. Rinnooy Kan
/// (Mathematical Programming 37, 1987). Where minima are too many for that, populations must end at the best again.
/// Checkpoints hold this struct byte for byte, so its fields must keep their order.
/// </remarks>
[StructLayout(LayoutKind.Sequential)]
internal struct Consensus()
{
    private const int MostMinima = 16;

    // The share of the box that may lie in basins not yet seen. Beside several wide basins, the best is often narrow.
    private const double MostUnseenBesideOne = 0.04;
    private const double MostUnseenBesideSeveral = 1e-4;

    // In points per variable: the least that the searches take, and how long the best of a rugged function must stand.
    private const double LeastSpent = 300;
    private const double LeastStanding = 5000;

    private Minima _minima;
    private Score _record = Score.None;

    // The least value at which a search started, which shows how large a difference is.
    private double _leastStart = double.PositiveInfinity;
    private double _recordSince;
    private long _repeats;
    private int _distinct;
    private int _starts;

    // Since the last gain: the local searches that ended, and the searches that ended at the best.
    private int _localRuns;
    private int _localHits;
    private int _strategyHits;
    private int _evolutionHits;
    private long _strategyRuns;

    /// <summary>Whether local searches have so far found few minima, and mostly the best.</summary>
    public readonly bool HasOneBasin => _distinct <= 3 + _starts / 8 && 2 * _localHits + 3 >= _localRuns;

    /// <summary>Whether they often find a minimum again.</summary>
    public readonly bool HasRepeats => _repeats > 0.3 * _starts;

    /// <summary>Whether any search has started above the best, so that the function is not one plateau.</summary>
    public readonly bool HasSeenWorse => double.IsFinite(_leastStart);

    private readonly double Fall => HasSeenWorse ? Math.Abs(_leastStart - _record.Value) : 0;

    private readonly bool DoLocalSearchesAgree =>
        _localHits >= 5 && _distinct < MostMinima
        && _distinct * (_distinct + 1) / (_starts * (_starts - 1.0))
            < (_localHits >= 0.6 * _localRuns ? MostUnseenBesideOne : MostUnseenBesideSeveral);

    /// <summary>Whether the searches agree, after so many points per variable.</summary>
    public readonly bool Agrees(double spent) =>
        spent >= LeastSpent && _record.Violation == 0 && double.IsFinite(_record.Value)
        && (DoLocalSearchesAgree
            || (_strategyHits >= 4 && _strategyHits == _strategyRuns)
            || (_evolutionHits > 0 && 2 * _evolutionHits + _strategyHits + _localHits / 4 >= 4
                && spent - _recordSince >= LeastStanding));

    /// <summary>Takes the score at which a local search starts.</summary>
    public void NoteStart(Errand errand, Score start)
    {
        if (errand == Errand.Start && start.Value > _record.Value && start.Value < _leastStart)
        {
            _leastStart = start.Value;
        }
    }

    /// <summary>Whether a score beats the run's last best by more than its digits.</summary>
    public readonly bool IsGain(Score score) => score < _record && !IsRecord(score);

    /// <summary>Whether two scores differ by rounding alone.</summary>
    public readonly bool HaveSameDigits(Score score, Score other) =>
        score.Violation == other.Violation
        && Math.Abs(score.Value - other.Value) <= 1e-12 * Math.Abs(other.Value) + 1e-18 * Fall;

    /// <summary>Takes the run's best, and returns whether it is such a gain.</summary>
    public bool NoteRecord(Score record, double spent)
    {
        bool isGain = IsGain(record);
        if (isGain)
        {
            (_localRuns, _localHits, _strategyHits, _evolutionHits, _recordSince) = (0, 0, 0, 0, spent);
        }

        _record = record;
        return isGain;
    }

    /// <summary>Takes the answer of a search that owed nothing to the others.</summary>
    /// <param name="errand">The kind of search.</param>
    /// <param name="answer">Its best score.</param>
    /// <param name="isAtRecord">Whether it ended at the run's best point, where it may have stopped early.</param>
    public void NoteAnswer(Errand errand, Score answer, bool isAtRecord)
    {
        int hit = isAtRecord || IsRecord(answer) ? 1 : 0;
        if (errand == Errand.Evolution)
        {
            // A rugged function may have many minima of one value, all a step from a better one.
            _evolutionHits += isAtRecord ? 1 : 0;
        }
        else if (errand == Errand.Strategy)
        {
            (_strategyHits, _strategyRuns) = (_strategyHits + hit, _strategyRuns + 1);
        }
        else
        {
            (_localRuns, _localHits, _starts) = (_localRuns + 1, _localHits + hit, _starts + 1);
            NoteMinimum(hit > 0 ? _record.Value : answer.Violation == 0 ? answer.Value : double.PositiveInfinity);
        }
    }

    private void NoteMinimum(double value)
    {
        foreach (double known in _minima[.._distinct])
        {
            if (known == value
                || Math.Abs(known - value) <= Tolerance() + 1e-3 * (Math.Min(known, value) - _record.Value))
            {
                _repeats++;
                return;
            }
        }

        if (_distinct < MostMinima)
        {
            _minima[_distinct++] = value;
        }
    }

    private readonly bool IsRecord(Score score) =>
        score.Violation == _record.Violation && Math.Abs(score.Value - _record.Value) <= Tolerance();

    // Eight digits of the value, unless an offset makes those coarse, or all but nothing of the fall from a start.
    private readonly double Tolerance() => Math.Min(1e-8 * Math.Abs(_record.Value), 1e-5 * Fall) + 1e-9 * Fall;

    [InlineArray(MostMinima)]
    private struct Minima
    {
        private double _first;
    }
}
