namespace SwarmGen.Objectives;

/// <summary>The wave of period 1 that the multimodal functions spend their time in.</summary>
/// <remarks>
/// Squaring a sine loses its sign, so one polynomial serves the whole period. That is far less work than
/// <see cref="SwarmMath.CosPi"/>, for a relative error under 2e-15.
/// </remarks>
internal static class Ripple
{
    /// <summary>sin² πx, which is (1 − cos 2πx)/2.</summary>
    public static double At(double x)
    {
        // The Chebyshev fit to sin(πr)/r in r², on |r| <= 0.5. Two halves shorten the chain of dependent operations.
        double r = x - Math.Round(x);
        double r2 = r * r;
        double r4 = r2 * r2;
        double even = ((4.659870158043378e-4 * r4 + 0.08214587881631043) * r4 + 2.5501640398618677) * r4;
        double odd = ((-2.113362735205297e-5 * r4 - 7.3703643265304155e-3) * r4 - 0.599264528825224) * r4;
        double ratio = even + 3.1415926535897927 + (odd - 5.1677127800497855) * r2;
        return ratio * ratio * r2;
    }
}
