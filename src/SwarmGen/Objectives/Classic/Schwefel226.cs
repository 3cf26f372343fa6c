namespace SwarmGen.Objectives;

/// <summary>Schwefel's problem 2.26, raised so that its minimum is 0: Σ 418.98… − xᵢ·sin √|xᵢ|.</summary>
[Objective]
public readonly partial struct Schwefel226
{
    /// <summary>The greatest value of <see cref="Wave"/> on [-500, 500].</summary>
    internal const double Peak = 418.9828872724338;

    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } = new(
        new Schwefel226(),
        nameof(Schwefel226),
        -500, 500,
        Dimensions.From(1),
        minimum: 0,
        minimizer: [420.968746359982]);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(Schwefel226));
        double sum = 0;
        foreach (double value in x)
        {
            sum += Peak - Wave(value);
        }

        return sum;
    }

    /// <summary>The rotated form of the CLPSO and CLA-BBPSO papers, whose minimum is also 0.</summary>
    /// <remarks>
    /// It turns about (420.96, …, 420.96), which keeps the optimum in the box. Deeper wells lie beyond ±500, so a
    /// turned coordinate y that lands there scores 418.98… + 0.001·(|y| − 500)².
    /// </remarks>
    /// <param name="rotation">The matrix, which sets the dimension.</param>
    /// <returns>The rotated objective.</returns>
    public static IObjective Rotated(Rotation rotation)
    {
        ArgumentNullException.ThrowIfNull(rotation);
        double[] pivot = [.. Enumerable.Repeat(420.96, rotation.Dimension)];
        return new WalledSchwefel226().Shift([.. pivot.Select(value => -value)]).Rotate(rotation).Shift(pivot);
    }

    internal static double Wave(double value) => value * SwarmMath.Sin(Math.Sqrt(Math.Abs(value)));
}
