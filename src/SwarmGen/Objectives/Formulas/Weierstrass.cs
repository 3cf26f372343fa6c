namespace SwarmGen.Objectives;

/// <summary>
/// Σᵢ Σₖ 0.5^k·(1 − cos(2π·3^k·zᵢ)) for k from 0: the Weierstrass function less its value at 0.
/// </summary>
/// <remarks>
/// Each angle is three times the last, so its term is a cubic in the last term. That magnifies rounding errors up to
/// ninefold, so every third term starts afresh.
/// </remarks>
/// <param name="terms">How many values k takes: a multiple of three.</param>
[Objective]
internal readonly partial struct Weierstrass(int terms)
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        foreach (double value in z)
        {
            double frequency = 1;
            double weight = 0.5;
            for (int k = 0; k < terms; k += 3)
            {
                double first = 4 * Ripple.At(frequency * value);
                double second = Triple(first);
                sum += weight * (first + 0.5 * second + 0.25 * Triple(second));
                frequency *= 27;
                weight *= 0.125;
            }
        }

        return sum;
    }

    /// <summary>Takes 4·sin² θ to 4·sin² 3θ.</summary>
    private static double Triple(double term) => term * ((3 - term) * (3 - term));
}
