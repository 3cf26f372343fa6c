namespace SwarmGen.Objectives;

/// <summary>Schwefel's problem 2.22: Σ |xᵢ| + Π |xᵢ|.</summary>
[Objective]
public readonly partial struct Schwefel222
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } =
        new(new Schwefel222(), nameof(Schwefel222), -10, 10, Dimensions.From(1));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(Schwefel222));
        double sum = 0;
        double product = 1;
        foreach (double value in x)
        {
            sum += Math.Abs(value);
            product *= Math.Abs(value);
        }

        return sum + product;
    }
}
