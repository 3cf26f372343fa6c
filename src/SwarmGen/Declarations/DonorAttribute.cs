namespace SwarmGen;

/// <summary>
/// Gives a parameter of a <see cref="SampleAttribute">[Sample]</see> or a <see cref="TermAttribute">[Term]</see> the
/// coordinate of a point that is drawn anew for each particle in each generation. By default that is the personal
/// best of another particle of its sub-swarm.
/// </summary>
/// <remarks>
/// One method's donors differ from each other and from the particle's own best or parent, as far as there are points
/// enough. A donor with <see cref="Best"/> is exempt.
/// </remarks>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class DonorAttribute : Attribute
{
    /// <summary>
    /// <c>nameof</c> an <see cref="Archive"/> to draw from instead. While it is empty, the donor is the global best.
    /// </summary>
    public string? From { get; set; }

    /// <summary><c>nameof</c> an <see cref="Archive"/> to draw from as well, with an equal chance for all.</summary>
    public string? Also { get; set; }

    /// <summary>Draws among only so many of the best: a number or <c>nameof</c> a property, rounded down.</summary>
    public object? Best { get; set; }

    /// <summary>
    /// Prefers better points: rank k of n, counted from 0, has the weight exp(-RankBias k / n). A number or
    /// <c>nameof</c> a property. A draw costs about that many comparisons, so more than 100 counts as 100.
    /// </summary>
    public object? RankBias { get; set; }
}
