namespace SwarmGen.Comparison.Answers;

/// <summary>A problem as a user poses it.</summary>
/// <param name="Name">Its name in the table, and in the peers' programs.</param>
/// <param name="Kind">What makes it hard.</param>
/// <param name="Space">The box.</param>
/// <param name="Minimum">The least feasible value.</param>
/// <param name="Solve">The one call, with its lambda.</param>
internal sealed record Problem(
    string Name, Kind Kind, SearchSpace Space, double Minimum, Func<SearchSpace, SwarmOptions, Solution> Solve)
{
    /// <summary>A feasible value at or below this is the answer.</summary>
    public double Target => Minimum + 1e-6 * Math.Max(1, Math.Abs(Minimum));

    public IReadOnlyList<Constraint> Constraints { get; init; } = [];

    /// <summary>How many of the first variables are whole. The peers' objectives round them.</summary>
    public int Integers { get; init; }
}

internal enum Kind
{
    Smooth,
    IllConditioned,
    Multimodal,
    NonSmooth,
    Fit,
    Constrained,
    Integer,
}

/// <summary>What some runs took together, and how many of them found the answer.</summary>
internal readonly record struct Tally(double Seconds, int Solved)
{
    public static Tally operator +(Tally left, Tally right) =>
        new(left.Seconds + right.Seconds, left.Solved + right.Solved);

    /// <summary>The time that an answer costs, failed runs included. Infinite if none was found.</summary>
    public double Expected => Seconds / Solved;
}
