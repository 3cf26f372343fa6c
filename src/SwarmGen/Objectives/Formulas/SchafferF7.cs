namespace SwarmGen.Objectives;

/// <summary>
/// Schaffer's F7: (mean of √t·(1 + sin²(50·t^0.2)))², where t is the length of each pair of neighbours.
/// </summary>
[Objective]
internal readonly partial struct SchafferF7
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        for (int i = 1; i < z.Length; i++)
        {
            double radius = Math.Sqrt(z[i - 1] * z[i - 1] + z[i] * z[i]);
            double sine = SwarmMath.Sin(50 * SwarmMath.Pow(radius, 0.2));
            sum += Math.Sqrt(radius) * (1 + sine * sine);
        }

        double mean = sum / (z.Length - 1);
        return mean * mean;
    }
}
