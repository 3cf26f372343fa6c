namespace SwarmGen.Objectives;

/// <summary>Schaffer's F6, for each pair of neighbours around a ring.</summary>
[Objective]
internal readonly partial struct SchafferF6
{
    // From here on the term rounds to 0.5 whatever the sine is, and a huge angle would only be slow to reduce.
    private const double Flat = 1e12;

    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        double previous = z[^1];
        foreach (double value in z)
        {
            double square = previous * previous + value * value;
            double sine = SwarmMath.Sin(Math.Sqrt(square < Flat ? square : Flat));
            double damping = 1 + 0.001 * square;
            sum += 0.5 + (sine * sine - 0.5) / (damping * damping);
            previous = value;
        }

        return sum;
    }
}
