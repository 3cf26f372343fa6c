namespace SwarmGen.Algorithms;

/// <summary>Deb's bounded polynomial mutation, with the usual distribution index of 20.</summary>
internal static class PolynomialMutation
{
    private const double Exponent = 21;

    /// <summary>Moves a coordinate within its bounds: down for a uniform draw below a half, and otherwise up.</summary>
    public static double Apply(double x, double lower, double upper, double uniform)
    {
        bool isDown = uniform <= 0.5;
        double range = upper - lower;
        double behind = range > 0 ? (isDown ? upper - x : x - lower) / range : 1;
        double share = 2 * (isDown ? uniform : 1 - uniform);
        double step = 1 - SwarmMath.Pow(share + (1 - share) * SwarmMath.Pow(behind, Exponent), 1 / Exponent);
        return x + (isDown ? -step : step) * range;
    }
}
