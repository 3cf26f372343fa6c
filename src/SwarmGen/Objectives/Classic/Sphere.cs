namespace SwarmGen.Objectives;

/// <summary>The sphere: Σ xᵢ².</summary>
[Objective]
public readonly partial struct Sphere
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } = new(new Sphere(), nameof(Sphere), -100, 100, Dimensions.From(1));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(Sphere));
        double sum = 0;
        foreach (double value in x)
        {
            sum += value * value;
        }

        return sum;
    }
}
