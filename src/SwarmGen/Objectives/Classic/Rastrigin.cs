namespace SwarmGen.Objectives;

/// <summary>Rastrigin's function: Σ xᵢ² − 10·cos 2πxᵢ + 10.</summary>
[Objective]
public readonly partial struct Rastrigin
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } =
        new(new Rastrigin(), nameof(Rastrigin), -5.12, 5.12, Dimensions.From(1));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(Rastrigin));
        double sum = 0;
        foreach (double value in x)
        {
            sum += Term(value);
        }

        return sum;
    }

    // The tens cancel, but they round as the textbook form does, which is why published runs end on exactly 0.
    internal static double Term(double value) => value * value + (20 * Ripple.At(value) - 10) + 10;
}
