namespace SwarmGen.Objectives;

/// <summary>
/// Σᵢ Σₖ 0.5^k·(1 − cos(2π·3^k·zᵢ)) for k from 0 to 20: the Weierstrass function less its value at 0.
/// </summary>
/// <remarks>
/// Each angle is three times the last, so its term is a cubic in the last term. Rounding errors grow up to ninefold a
/// step, so three short chains start from a sine each.
/// </remarks>
[Objective]
internal readonly partial struct Weierstrass
{
    private const int ChainLength = 7;

    // What the angle and the weight are multiplied by from one chain to the next: 3^7 and 0.5^7.
    private const double Leap = 2187;
    private const double Fade = 1.0 / 128;

    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        foreach (double value in z)
        {
            double low = Versine(value);
            double middle = Versine(value * Leap);
            double high = Versine(value * (Leap * Leap));
            double weight = 0.5;
            for (int step = 0; step < ChainLength; step++)
            {
                sum += weight * (low + Fade * (middle + Fade * high));
                (low, middle, high) = (Triple(low), Triple(middle), Triple(high));
                weight *= 0.5;
            }
        }

        return sum;
    }

    /// <summary>2·(1 − cos 2πt), in a form that keeps its precision near 0.</summary>
    private static double Versine(double turns)
    {
        double chord = 2 * SwarmMath.SinPi(turns);
        return chord * chord;
    }

    private static double Triple(double versine) => versine * ((3 - versine) * (3 - versine));
}
