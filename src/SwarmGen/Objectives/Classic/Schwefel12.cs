namespace SwarmGen.Objectives;

/// <summary>Schwefel's problem 1.2, also called the quadric: Σ (x₁ + … + xᵢ)².</summary>
[Objective]
public readonly partial struct Schwefel12
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } =
        new(new Schwefel12(), nameof(Schwefel12), -100, 100, Dimensions.From(1));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(Schwefel12));
        double sum = 0;
        double prefix = 0;
        foreach (double value in x)
        {
            prefix += value;
            sum += prefix * prefix;
        }

        return sum;
    }
}
