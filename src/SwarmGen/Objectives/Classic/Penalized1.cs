namespace SwarmGen.Objectives;

/// <summary>The first generalised penalised function, f12 of Yao, Liu and Lin (1999).</summary>
/// <remarks>
/// With yᵢ = 1 + (xᵢ + 1)/4, it is (π/n)·(10·sin² πy₁ + Σ (yᵢ − 1)²·(1 + 10·sin² πyᵢ₊₁) + (yₙ − 1)²), plus 100·(|xᵢ| −
/// 10)⁴ for each coordinate beyond ±10.
/// </remarks>
[Objective]
public readonly partial struct Penalized1
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } =
        new(new Penalized1(), nameof(Penalized1), -50, 50, Dimensions.From(1), minimum: 0, minimizer: [-1]);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(Penalized1));
        double sum = 0;
        double penalty = 0;
        double weight = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double offset = 0.25 * (x[i] + 1);
            double ripple = 10 * Ripple.At(offset);
            sum += i == 0 ? ripple : weight * (1 + ripple);
            weight = offset * offset;
            penalty += Penalty(x[i], 10);
        }

        return Math.PI / x.Length * (sum + weight) + penalty;
    }

    internal static double Penalty(double value, double wall)
    {
        double excess = Math.Abs(value) - wall;
        double square = excess * excess;
        return excess > 0 ? 100 * square * square : 0;
    }
}
