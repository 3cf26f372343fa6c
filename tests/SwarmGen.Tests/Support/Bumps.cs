namespace SwarmGen.Tests.Support;

/// <summary>An off-centre bowl with ripples, evaluated in lanes.</summary>
[Objective]
internal readonly partial struct Bumps
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += (value - 0.3) * (value - 0.3) + 1 - SwarmMath.Cos(6 * (value - 0.3));
        }

        return sum;
    }

    public static double At(ReadOnlySpan<double> x) => default(Bumps).Evaluate(x);
}
