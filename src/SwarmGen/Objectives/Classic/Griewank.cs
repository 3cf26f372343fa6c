namespace SwarmGen.Objectives;

/// <summary>Griewank's function: Σ xᵢ²/4000 − Π cos(xᵢ/√i) + 1.</summary>
[Objective]
public readonly partial struct Griewank
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } = new(new Griewank(), nameof(Griewank), -600, 600, Dimensions.From(1));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(Griewank));
        double sum = 0;
        double product = 1;
        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] * x[i];
            product *= SwarmMath.Cos(x[i] / Math.Sqrt(i + 1));
        }

        return sum / 4000 - product + 1;
    }
}
