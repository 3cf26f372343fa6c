namespace SwarmGen;

/// <summary>
/// A descent in a space without walls that only compares scores, and keeps all it knows in saved state.
/// </summary>
internal interface ILocalSearch
{
    /// <summary>The most trials that it asks for at once.</summary>
    int MostTrials { get; }

    /// <summary>The trials that it may need between two gains.</summary>
    long Patience { get; }

    /// <summary>The trials after which it gives way, if there is another search to take over.</summary>
    long Turn { get; }

    /// <summary>Right after <see cref="Learn"/>, the best and the worst of the points that it works with.</summary>
    (Score Best, Score Worst) Spread { get; }

    /// <summary>Starts at a point, with steps of about 1. Returns the number of trials that it needs scored.</summary>
    int Begin(ReadOnlySpan<double> start, ulong seed);

    /// <summary>Writes one of the trials.</summary>
    void WriteTrial(int trial, Span<double> point);

    /// <summary>Takes the trials' scores, and returns the number of new trials.</summary>
    int Learn(ReadOnlySpan<Score> scores);
}
