namespace SwarmGen.Objectives;

/// <summary>Shekel's function with 10 wells, in four dimensions: −Σ 1/(|x − aᵢ|² + cᵢ).</summary>
[Objective]
public readonly partial struct Shekel10
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } = new(
        new Shekel10(),
        nameof(Shekel10),
        lower: 0,
        upper: 10,
        Dimensions.Exactly(4),
        minimum: -10.536409816692043,
        minimizer: [4.00074653159, 4.00059293414, 3.99966339804, 3.99950980059]);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireExactly(4, x.Length, nameof(Shekel10));
        return ShekelWells.Sum(x, 10);
    }
}
