namespace SwarmGen.Objectives;

/// <summary>Shekel's function with 7 wells, in four dimensions: −Σ 1/(|x − aᵢ|² + cᵢ).</summary>
[Objective]
public readonly partial struct Shekel7
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } = new(
        new Shekel7(),
        nameof(Shekel7),
        lower: 0,
        upper: 10,
        Dimensions.Exactly(4),
        minimum: -10.40294056681866,
        minimizer: [4.00057291619, 4.00068936619, 3.99948970886, 3.99960615886]);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireExactly(4, x.Length, nameof(Shekel7));
        return ShekelWells.Sum(x, 7);
    }
}
