using System.Runtime.InteropServices;

namespace SwarmGen.Algorithms;

/// <summary>The constants of <see cref="CmaEs"/>, which follow from the dimension and λ.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly struct CmaRates
{
    // The share of the covariance that may be relearnt before the draws follow it.
    private const double MostLag = 0.15;

    /// <summary>Works out the constants, and fills in the weight of each of λ ranks.</summary>
    public CmaRates(int dimension, bool separable, Span<double> weights)
    {
        for (int rank = 0; rank < weights.Length; rank++)
        {
            weights[rank] = SwarmMath.Log((weights.Length + 1) / (2.0 * (rank + 1)));
        }

        Span<double> better = weights[..(weights.Length / 2)], worse = weights[(weights.Length / 2)..];
        (double d, double mu) = (dimension, Effective(better));
        double root = Math.Sqrt(d);
        Cs = (mu + 2) / (d + mu + 3);
        CsOverDs = Cs / (1 + Cs + 2 * Math.Max(0, Math.Sqrt((mu - 1) / (d + 1)) - 1));
        (Cc, C1, Cmu) = separable
            ? ((1 + (1 + mu) / d) / (root + (1 + 2 * mu) / d),
                1 / (d + 2 * root + mu / d),
                (mu + 1 / mu - 1.75) / (d + 4 * root + mu / 2))
            : ((4 + mu / d) / (d + 4 + 2 * mu / d),
                2 * Math.Min(1, weights.Length / 6.0) / ((d + 1.3) * (d + 1.3) + mu),
                2 * (mu + 1 / mu - 1.75) / ((d + 2) * (d + 2) + mu));
        Cmu = Math.Min(1 - C1, Cmu);
        OverChi = 1 / (root * (1 - 1 / (4 * d) + 1 / (21 * d * d)));
        StepPathGain = Math.Sqrt(Cs * (2 - Cs) * mu);
        PathGain = Math.Sqrt(Cc * (2 - Cc) * mu);
        LongPath = d * (2 + 4 / (d + 1));
        RefreshEvery = separable ? 1 : Math.Max(1, (long)(MostLag / (C1 + Cmu)));

        // The last of these limits keeps the covariance positive.
        double repulsion = Math.Min(
            Math.Min(1 + C1 / Cmu, 1 + 2 * Effective(worse) / (mu + 2)), Math.Max(0, 1 - C1 - Cmu) / (d * Cmu));
        ScaleTo(better, 1);
        ScaleTo(worse, -repulsion);
        Kept = 1 - C1 - Cmu * (1 - repulsion);
    }

    /// <summary>How fast the path that steers σ forgets.</summary>
    public double Cs { get; }

    /// <summary>How fast σ follows that path.</summary>
    public double CsOverDs { get; }

    /// <summary>How fast the path that shapes the covariance forgets.</summary>
    public double Cc { get; }

    /// <summary>The share of the covariance that is learnt from its path.</summary>
    public double C1 { get; }

    /// <summary>The share of the covariance that is learnt from a generation.</summary>
    public double Cmu { get; }

    /// <summary>The share of the covariance that a generation leaves.</summary>
    public double Kept { get; }

    /// <summary>One over the expected length of a standard normal vector.</summary>
    public double OverChi { get; }

    /// <summary>What keeps the path that steers σ standard normal when ranks are random.</summary>
    public double StepPathGain { get; }

    /// <summary>The same for the path that shapes the covariance.</summary>
    public double PathGain { get; }

    /// <summary>The squared length past which σ is still growing, and the covariance must not grow for it.</summary>
    public double LongPath { get; }

    /// <summary>The generations from one factoring of the covariance to the next.</summary>
    public long RefreshEvery { get; }

    // μ, the number of equal weights that would average as well as these.
    private static double Effective(ReadOnlySpan<double> weights)
    {
        double squares = 0;
        foreach (double weight in weights)
        {
            squares += weight * weight;
        }

        return Sum(weights) * Sum(weights) / squares;
    }

    private static void ScaleTo(Span<double> weights, double total)
    {
        double factor = total / Sum(weights);
        foreach (ref double weight in weights)
        {
            weight *= factor;
        }
    }

    private static double Sum(ReadOnlySpan<double> weights)
    {
        double sum = 0;
        foreach (double weight in weights)
        {
            sum += weight;
        }

        return sum;
    }
}
