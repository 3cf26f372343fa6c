using System.Numerics.Tensors;

namespace SwarmGen;

/// <summary>
/// Tells the callback, the progress and the history about a run. A status is worked out only when one is wanted.
/// </summary>
internal sealed class Observers
{
    private readonly Search _search;
    private readonly SwarmOptions _options;
    private readonly PooledBuffer _center;
    private readonly PooledBuffer _row;
    private long? _lastReport;

    public Observers(Search search)
    {
        _search = search;
        _options = search.Settings.Options;
        _center = search.Arena.Rent<double>(search.Settings.Dimension);
        _row = search.Arena.Rent<double>(search.Settings.Dimension);
        History = new History(_options.HistoryCapacity);
        Any = _options.OnGeneration is not null || _options.Progress is not null || _options.HistoryCapacity > 0;
    }

    public bool Any { get; }

    public History History { get; }

    public SwarmStatus Status()
    {
        RunResult result = _search.Result;
        return new()
        {
            Generation = result.Generations,
            Evaluations = result.Evaluations,
            BestValue = result.Value,
            BestViolation = result.Violation,
            Stage = _search.Ledger.Stage,
            Diversity = _search.Ledger.Phase == Phase.Fresh ? 0 : Diversity(),
        };
    }

    /// <summary>Reports a generation, and returns whether the run may go on.</summary>
    public bool Notify()
    {
        bool record = History.IsDue(_search.Ledger.Generations);
        bool report = _options.Progress is not null && _search.Ledger.Phase != Phase.Finished
            && (_lastReport is not long last
                || _options.TimeProvider.GetElapsedTime(last) >= _options.ProgressInterval);
        if (!record && !report && _options.OnGeneration is null)
        {
            return true;
        }

        SwarmStatus status = Status();
        if (record)
        {
            History.Add(status);
        }

        if (report)
        {
            _lastReport = _options.TimeProvider.GetTimestamp();
            _options.Progress!.Report(status);
        }

        return _options.OnGeneration?.Invoke(status) ?? true;
    }

    public void NotifyEnd() => _options.Progress?.Report(Status());

    public void Clear()
    {
        History.Clear();
        _lastReport = null;
    }

    // A callback may stop the run on this, so it is summed in an order that does not depend on the SIMD width.
    private double Diversity()
    {
        Population population = _search.Population;
        Span<double> center = _center.Doubles;
        Span<double> row = _row.Doubles;
        center.Clear();
        for (int particle = 0; particle < population.Count; particle++)
        {
            population.Positions.Read(particle, row);
            TensorPrimitives.Add(center, row, center);
        }

        TensorPrimitives.Divide(center, population.Count, center);
        double sum = 0;
        for (int particle = 0; particle < population.Count; particle++)
        {
            population.Positions.Read(particle, row);
            double squares = 0;
            for (int d = 0; d < row.Length; d++)
            {
                squares += (row[d] - center[d]) * (row[d] - center[d]);
            }

            sum += Math.Sqrt(squares);
        }

        return sum / population.Count;
    }
}
