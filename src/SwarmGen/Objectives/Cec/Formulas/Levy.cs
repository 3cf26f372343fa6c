namespace SwarmGen.Objectives;

/// <summary>Levy's function, whose optimum is at (1, …, 1).</summary>
[Objective]
internal readonly partial struct Levy
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = Ripple.At(0.25 * (z[0] - 1));
        for (int i = 0; i < z.Length - 1; i++)
        {
            double offset = 0.25 * (z[i] - 1);
            sum += offset * offset * (1 + 10 * Ripple.At(offset + 1 / Math.PI));
        }

        double last = 0.25 * (z[^1] - 1);
        return sum + last * last * (1 + Ripple.At(2 * last));
    }
}
