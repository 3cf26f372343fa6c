namespace SwarmGen;

// For objectives that live elsewhere.
public abstract partial class SwarmOptimizer
{
    private Handout _handout;

    private enum Handout
    {
        None,

        /// <summary>The caller has rows, and owes their values.</summary>
        Asked,

        /// <summary>The rows may have been given out before a checkpoint, so either call may come next.</summary>
        Restored,
    }

    /// <summary>Gives the next points to score. Answer with <c>Tell</c>.</summary>
    /// <param name="positions">
    /// Receives the rows. It needs room for <see cref="BatchSize"/> rows of <see cref="Dimension"/> values.
    /// </param>
    /// <returns>The number of rows, or 0 once the run has stopped.</returns>
    /// <exception cref="ArgumentException">The span is too short.</exception>
    /// <exception cref="InvalidOperationException">The last rows still wait for their values.</exception>
    public int Ask(Span<double> positions)
    {
        using Use use = Enter();
        RequireRoom(positions, BatchSize, nameof(positions));
        RequireRunnable(use.Search);
        int rows = Exchange.Ask(use.Search, positions);
        _handout = rows > 0 ? Handout.Asked : Handout.None;
        return rows;
    }

    /// <summary>Gives the values of the rows from <see cref="Ask"/>, and lets the run learn from them.</summary>
    /// <param name="values">One value per row, in the same order.</param>
    /// <exception cref="ArgumentException">
    /// The count is not that of the rows. They still wait for their values.
    /// </exception>
    /// <exception cref="InvalidOperationException">Nothing was asked.</exception>
    public void Tell(ReadOnlySpan<double> values) => Tell(values, []);

    /// <summary>Gives the values of the rows from <see cref="Ask"/> and of their constraints.</summary>
    /// <param name="values">One value per row, in the same order.</param>
    /// <param name="constraints">
    /// The same number of values for each row, row after row. A constraint holds when its value is zero or less; for
    /// an equality, pass <c>Math.Abs(h) - tolerance</c>.
    /// </param>
    /// <exception cref="ArgumentException">A count does not fit the rows. They still wait for their values.</exception>
    /// <exception cref="InvalidOperationException">Nothing was asked.</exception>
    public void Tell(ReadOnlySpan<double> values, ReadOnlySpan<double> constraints)
    {
        using Use use = Enter();
        int rows = _handout == Handout.None ? 0 : use.Search.Batch.PendingCount;
        if (rows == 0)
        {
            throw new InvalidOperationException("Tell needs rows to answer for. Call Ask first.");
        }

        if (values.Length != rows)
        {
            throw Refusal.Invalid(nameof(values), $"values has {values.Length} values, and Ask gave {rows} rows.");
        }

        if (constraints.Length % rows != 0)
        {
            throw Refusal.Invalid(
                nameof(constraints),
                $"constraints has {constraints.Length} values, which is no multiple of the {rows} rows.");
        }

        if (constraints.IsEmpty && use.Search.Ledger.Constrained != 0 && _settings.Constraints.Length == 0)
        {
            throw Refusal.Invalid(nameof(constraints), $"This run has constraints, so every Tell must give them.");
        }

        _handout = Handout.None;
        Exchange.Tell(use.Search, values, constraints);
    }

    /// <summary>Runs until a limit is met, scoring each generation through an asynchronous evaluator.</summary>
    /// <param name="evaluator">Scores rows of points.</param>
    /// <param name="maxConcurrency">The most calls of the evaluator that are under way at once.</param>
    /// <param name="rowsPerCall">
    /// The most rows in one call, or null to share a generation evenly between the calls.
    /// </param>
    /// <param name="cancellation">Pauses the run, keeping the values that have arrived. It does not throw.</param>
    /// <returns>The best value, and why the run stopped.</returns>
    /// <exception cref="InvalidOperationException">The run has finished: call <see cref="Reset"/> first.</exception>
    public async Task<RunResult> MinimizeAsync(
        BatchEvaluator evaluator,
        int maxConcurrency = 1,
        int? rowsPerCall = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(evaluator);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxConcurrency);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rowsPerCall ?? 1, nameof(rowsPerCall));
        using Use use = Enter();
        RequireUnfinished(use.Search);
        var driver = new AsyncDriver(use.Search, evaluator, maxConcurrency, rowsPerCall);
        await driver.RunAsync(cancellation).ConfigureAwait(false);
        return use.Search.Result;
    }

    private void RequireNothingAsked()
    {
        if (_handout == Handout.Asked)
        {
            throw new InvalidOperationException(
                "The rows from the last Ask still wait for their values. Call Tell, or Reset.");
        }
    }
}
