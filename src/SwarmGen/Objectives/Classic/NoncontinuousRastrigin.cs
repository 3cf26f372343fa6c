namespace SwarmGen.Objectives;

/// <summary>
/// Rastrigin's function after each coordinate of size 0.5 or more is rounded to a multiple of 0.5, ties away from zero.
/// </summary>
[Objective]
public readonly partial struct NoncontinuousRastrigin
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } =
        new(new NoncontinuousRastrigin(), nameof(NoncontinuousRastrigin), -5.12, 5.12, Dimensions.From(1));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(NoncontinuousRastrigin));
        double sum = 0;
        foreach (double value in x)
        {
            // The term is even, so the sign can go.
            double size = Math.Abs(value);
            sum += Rastrigin.Term(size < 0.5 ? size : 0.5 * Math.Floor(2 * size + 0.5));
        }

        return sum;
    }
}
