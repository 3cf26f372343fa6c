namespace SwarmGen.Objectives;

/// <summary>The quartic with noise: Σ i·xᵢ⁴, plus a uniform draw from [0, 1).</summary>
/// <remarks>
/// The draw is a hash of the seed and the point, so it repeats on any thread and in any order of evaluation. The stated
/// minimum leaves the noise out.
/// </remarks>
/// <param name="seed">Chooses the noise. It is 0 in <c>new NoisyQuartic()</c>.</param>
[Objective]
public readonly partial struct NoisyQuartic(ulong seed)
{
    private readonly PointNoise _noise = new(seed);

    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } =
        new(new NoisyQuartic(), nameof(NoisyQuartic), -1.28, 1.28, Dimensions.From(1));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(NoisyQuartic));
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double square = x[i] * x[i];
            sum += (i + 1) * (square * square);
        }

        return sum + _noise.Evaluate(x);
    }
}
