namespace SwarmGen.Objectives;

/// <summary>Shekel's function with 5 wells, in four dimensions: −Σ 1/(|x − aᵢ|² + cᵢ).</summary>
[Objective]
public readonly partial struct Shekel5
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } = new(
        new Shekel5(),
        nameof(Shekel5),
        lower: 0,
        upper: 10,
        Dimensions.Exactly(4),
        minimum: -10.153199679058227,
        minimizer: [4.00003715282, 4.00013327659, 4.00003715282, 4.00013327659]);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireExactly(4, x.Length, nameof(Shekel5));
        return ShekelWells.Sum(x, 5);
    }
}
