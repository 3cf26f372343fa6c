namespace SwarmGen.Objectives;

/// <summary>Levy's function, whose optimum is at (1, …, 1).</summary>
[Objective]
internal readonly partial struct Levy
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double first = SwarmMath.SinPi(1 + 0.25 * (z[0] - 1));
        double sum = first * first;
        for (int i = 0; i < z.Length - 1; i++)
        {
            double offset = 0.25 * (z[i] - 1);
            double sine = SwarmMath.Sin(Math.PI * (1 + offset) + 1);
            sum += offset * offset * (1 + 10 * sine * sine);
        }

        double lastOffset = 0.25 * (z[^1] - 1);
        double last = SwarmMath.SinPi(2 * lastOffset);
        return sum + lastOffset * lastOffset * (1 + last * last);
    }
}
