namespace SwarmGen.Objectives;

/// <summary><see cref="Schwefel226"/> with a penalty in place of its wells beyond ±500.</summary>
[Objective]
internal readonly partial struct WalledSchwefel226
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            double excess = Math.Abs(value) - 500;
            sum += Schwefel226.Peak + (excess > 0 ? 0.001 * excess * excess : -Schwefel226.Wave(value));
        }

        return sum;
    }
}
