namespace SwarmGen;

/// <summary>The cluster cannot score a run's points. The run keeps the values that arrived, and can go on.</summary>
public sealed class SwarmClusterException : Exception
{
    internal SwarmClusterException(string message, IReadOnlyList<double[]> points, Exception? cause)
        : base(message, cause) => Points = points;

    /// <summary>
    /// The point on which the objective threw or its worker was lost, or the several that were being scored together.
    /// It is empty if no point is to blame.
    /// </summary>
    public IReadOnlyList<double[]> Points { get; }
}
