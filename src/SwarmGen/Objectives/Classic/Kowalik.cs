namespace SwarmGen.Objectives;

/// <summary>Kowalik's least-squares fit of an enzyme reaction: Σ (aᵢ − x₁·(bᵢ² + bᵢx₂)/(bᵢ² + bᵢx₃ + x₄))².</summary>
[Objective]
public readonly partial struct Kowalik
{
    private static ReadOnlySpan<double> Rates =>
        [0.1957, 0.1947, 0.1735, 0.1600, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246];

    private static ReadOnlySpan<double> Concentrations =>
        [4, 2, 1, 1 / 2.0, 1 / 4.0, 1 / 6.0, 1 / 8.0, 1 / 10.0, 1 / 12.0, 1 / 14.0, 1 / 16.0];

    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } = new(
        new Kowalik(),
        nameof(Kowalik),
        lower: -5,
        upper: 5,
        Dimensions.Exactly(4),
        minimum: 3.0748598780560606e-4,
        minimizer: [0.192833452983, 0.190836238783, 0.123117296278, 0.135765989982]);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireExactly(4, x.Length, nameof(Kowalik));
        double sum = 0;
        for (int i = 0; i < Rates.Length; i++)
        {
            double b = Concentrations[i];
            double residual = Rates[i] - x[0] * (b * b + b * x[1]) / (b * b + b * x[2] + x[3]);
            sum += residual * residual;
        }

        return sum;
    }
}
