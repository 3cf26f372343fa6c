namespace SwarmGen;

// What can be read at any time, from a callback too.
public abstract partial class SwarmOptimizer
{
    /// <summary>The best value so far, or positive infinity if no point has had a value other than NaN.</summary>
    public double BestValue => Readable.Incumbent.Score.ReportedValue;

    /// <summary>
    /// The point that has <see cref="BestValue"/>, or the middle of the box if there is none. Until a new run's first
    /// step, it is the last run's best, moved into the box. The span is valid until the swarm next moves.
    /// </summary>
    public ReadOnlySpan<double> BestPosition => Readable.Incumbent.Position;

    /// <summary>Where the run stands: what <c>Minimize</c> returns, for those who step or ask and tell.</summary>
    public RunResult Result => Readable.Result;

    /// <summary>
    /// Evenly spaced generations of this run, at most <see cref="SwarmOptions.HistoryCapacity"/> of them. The span is
    /// valid until the swarm next moves.
    /// </summary>
    public ReadOnlySpan<SwarmStatus> History => Readable.Observers.History.Entries;

    private Search Readable
    {
        get
        {
            if (_search is null)
            {
                Prepare();
            }

            return _search!;
        }
    }

    /// <summary>Works out the status now. The diversity takes a pass over all particles.</summary>
    /// <returns>The status.</returns>
    public SwarmStatus GetStatus() => Readable.Observers.Status();

    /// <summary>Copies every particle's position, sub-swarm after sub-swarm.</summary>
    /// <param name="positions">
    /// Receives <see cref="BatchSize"/> rows of <see cref="Dimension"/> values. Where the population's size changes,
    /// the rows past its present end are NaN.
    /// </param>
    /// <exception cref="ArgumentException">The span is too short.</exception>
    public void CopyPositions(Span<double> positions)
    {
        RequireRoom(positions, BatchSize, nameof(positions));
        Population population = Placed().Population;
        population.Positions.ReadAll(positions);
        population.Bounds.Decode(positions[..(population.Count * Dimension)]);
        positions[(population.Count * Dimension)..(BatchSize * Dimension)].Fill(double.NaN);
    }

    /// <summary>Copies the best point of one sub-swarm, since the last restart and before any polish.</summary>
    /// <param name="subSwarm">The sub-swarm, counted from 0.</param>
    /// <param name="position">Receives <see cref="Dimension"/> values.</param>
    /// <returns>The point's value, or positive infinity if the sub-swarm has no best yet.</returns>
    /// <exception cref="ArgumentException">There is no such sub-swarm, or the span is too short.</exception>
    public double CopySubSwarmBest(int subSwarm, Span<double> position)
    {
        RequireRoom(position, 1, nameof(position));
        Search search = Readable;
        ReadOnlySpan<double> best = search.State.SubSwarmBest(subSwarm);
        bool started = search.Ledger.Phase is not (Phase.Fresh or Phase.Placed);
        (started ? best : search.Incumbent.Coordinates).CopyTo(position);
        search.Population.Bounds.Decode(position[..Dimension]);
        return started ? search.State.SubSwarmBestScore(subSwarm).ReportedValue : double.PositiveInfinity;
    }

    private Search Placed()
    {
        if (Readable.Ledger.Phase == Phase.Fresh)
        {
            using Use use = Enter();
            use.Search.StartFrom([]);
        }

        return Readable;
    }

    private void RequireRoom(Span<double> span, int rows, string name)
    {
        if (span.Length < rows * Dimension)
        {
            throw Refusal.Invalid(
                name, $"{name} has room for {span.Length} values, and {rows} x {Dimension} are needed.");
        }
    }
}
