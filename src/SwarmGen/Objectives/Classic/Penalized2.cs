namespace SwarmGen.Objectives;

/// <summary>The second generalised penalised function, f13 of Yao, Liu and Lin (1999).</summary>
/// <remarks>
/// It is 0.1·(sin² 3πx₁ + Σ (xᵢ − 1)²·(1 + sin² 3πxᵢ₊₁) + (xₙ − 1)²·(1 + sin² 2πxₙ)), plus 100·(|xᵢ| − 5)⁴ for each
/// coordinate beyond ±5.
/// </remarks>
[Objective]
public readonly partial struct Penalized2
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } =
        new(new Penalized2(), nameof(Penalized2), -50, 50, Dimensions.From(1), minimum: 0, minimizer: [1]);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(Penalized2));
        double sum = 0;
        double penalty = 0;
        double weight = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double ripple = Ripple.At(3 * x[i]);
            sum += i == 0 ? ripple : weight * (1 + ripple);
            weight = (x[i] - 1) * (x[i] - 1);
            penalty += Penalized1.Penalty(x[i], 5);
        }

        return 0.1 * (sum + weight * (1 + Ripple.At(2 * x[^1]))) + penalty;
    }
}
