namespace SwarmGen.Objectives;

/// <summary>Ackley's function: 20 − 20·exp(−0.2·√(mean xᵢ²)) + e − exp(mean cos 2πxᵢ).</summary>
[Objective]
public readonly partial struct Ackley
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } = new(new Ackley(), nameof(Ackley), -32, 32, Dimensions.From(1));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(Ackley));
        double squares = 0;
        double ripples = 0;
        foreach (double value in x)
        {
            squares += value * value;
            ripples += Ripple.At(value);
        }

        return FromMeans(squares / x.Length, 1 - 2 * ripples / x.Length);
    }

    // Each bracket is exactly 0 at the optimum.
    internal static double FromMeans(double square, double cosine) =>
        20 * (1 - SwarmMath.Exp(-0.2 * Math.Sqrt(square))) + Math.E * (1 - SwarmMath.Exp(cosine - 1));
}
