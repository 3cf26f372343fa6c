namespace SwarmGen.Comparison;

/// <summary>One measured figure.</summary>
/// <param name="Work">What was done.</param>
/// <param name="Contender">Who did it.</param>
/// <param name="Amount">Seconds for one unit of the work, unless the section counts something else.</param>
/// <param name="Spread">Half the interquartile range of the rounds, as a share of the amount.</param>
/// <param name="BestValue">The median of the runs' best values, where the work is a run.</param>
internal sealed record Reading(
    string Work, string Contender, double Amount, double Spread = 0, double? BestValue = null)
{
    /// <summary>Words to show after the figure.</summary>
    public string? Note { get; init; }

    public static Reading Of(string work, string contender, IReadOnlyList<double> rounds)
    {
        double median = Quantile(rounds, 0.5);
        return new(work, contender, median, (Quantile(rounds, 0.75) - Quantile(rounds, 0.25)) / 2 / median);
    }

    public static double Quantile(IReadOnlyList<double> values, double share) =>
        values.Order().ElementAt((int)Math.Round(share * (values.Count - 1)));
}

/// <summary>A section's readings under one instruction set.</summary>
internal sealed record Results(InstructionSet Set, IReadOnlyList<Reading> Readings)
{
    public IEnumerable<string> Works => Readings.Select(reading => reading.Work).Distinct();

    public Reading this[string work, string contender] =>
        Find(work, contender) ?? throw new KeyNotFoundException($"{contender} was not measured on {work}.");

    /// <summary>The reading, or null if the contender was skipped.</summary>
    public Reading? Find(string work, string contender) =>
        Readings.FirstOrDefault(reading => reading.Work == work && reading.Contender == contender);

    /// <summary>One contender's amount over another's.</summary>
    public double Ratio(string work, string contender, string other) =>
        this[work, contender].Amount / this[work, other].Amount;
}
