namespace SwarmGen.Objectives;

/// <summary>Rosenbrock's valley: Σ 100·(xᵢ₊₁ − xᵢ²)² + (xᵢ − 1)².</summary>
[Objective]
public readonly partial struct Rosenbrock
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } =
        new(new Rosenbrock(), nameof(Rosenbrock), -30, 30, Dimensions.From(2), minimum: 0, minimizer: [1]);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(2, x.Length, nameof(Rosenbrock));
        double sum = 0;
        for (int i = 1; i < x.Length; i++)
        {
            sum += Term(x[i - 1], x[i]);
        }

        return sum;
    }

    internal static double Term(double first, double second)
    {
        double across = first * first - second;
        double along = first - 1;
        return 100 * across * across + along * along;
    }
}
