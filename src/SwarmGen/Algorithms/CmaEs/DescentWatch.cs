using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.Algorithms;

/// <summary>Tells from each generation's scores when a descent has nothing more to give.</summary>
/// <remarks>Every tolerance is relative, so the objective's unit does not matter. The default is no descent.</remarks>
[StructLayout(LayoutKind.Sequential)]
internal struct DescentWatch(int dimension, int particles)
{
    private const double ShareOfValue = 1e-12;

    // A descent that trails an earlier one need not be finished to the last digit.
    private const double ShareOfLag = 1e-6;

    private readonly long _window = 10 + 30L * dimension / particles;
    private readonly long _patience = (long)(100 + 100 * Math.Sqrt(dimension) * dimension / particles);
    private readonly long _longest = (long)(100 + 150 * (dimension + 3.0) * (dimension + 3) / Math.Sqrt(particles));
    private Score _level = Score.None;
    private Score _bestRecord = Score.None;
    private Score _medianRecord = Score.None;
    private long _levelSince;
    private long _lastRecord;

    public long Generations { get; private set; }

    public readonly bool IsDescending => _window > 0;

    public readonly bool HasStalled
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Generations - _levelSince >= _window
            || Generations - _lastRecord >= _patience
            || Generations >= _longest;
    }

    /// <summary>Takes in a generation's best and median, and the best of the whole run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(Score best, Score median, Score overall)
    {
        Generations++;

        // On a plateau the best can stand still while the rest are catching up, and may yet get past it.
        bool isCatchingUp = median < _medianRecord && !IsLevel(median, best, overall);
        if (isCatchingUp || !IsLevel(best, _level, overall))
        {
            (_level, _levelSince) = (best, Generations);
        }

        if (best < _bestRecord)
        {
            (_bestRecord, _lastRecord) = (best, Generations);
        }

        if (median < _medianRecord)
        {
            (_medianRecord, _lastRecord) = (median, Generations);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsLevel(Score score, Score level, Score overall) =>
        IsLevel(score.Value, level.Value, _bestRecord.Value - overall.Value)
        && IsLevel(score.Violation, level.Violation, _bestRecord.Violation - overall.Violation);

    // Equals holds infinity and NaN level with themselves.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLevel(double value, double level, double lag) =>
        Math.Abs(value - level) < ShareOfValue * Math.Abs(level) + (lag > 0 ? ShareOfLag * lag : 0)
        || value.Equals(level);
}
