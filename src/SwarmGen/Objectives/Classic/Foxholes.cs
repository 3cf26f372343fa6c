namespace SwarmGen.Objectives;

/// <summary>Shekel's foxholes: 25 narrow wells on a 5 by 5 grid, in two dimensions.</summary>
[Objective]
public readonly partial struct Foxholes
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } = new(
        new Foxholes(),
        nameof(Foxholes),
        lower: -65.536,
        upper: 65.536,
        Dimensions.Exactly(2),
        minimum: 0.9980038377944502,
        minimizer: [-31.9783348357, -31.9783348373]);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireExactly(2, x.Length, nameof(Foxholes));
        double sum = 0;
        for (int row = 0; row < 5; row++)
        {
            double height = SixthPower(x[1] - 16 * (row - 2));
            for (int column = 0; column < 5; column++)
            {
                sum += 1 / (5 * row + column + 1 + SixthPower(x[0] - 16 * (column - 2)) + height);
            }
        }

        return 1 / (0.002 + sum);
    }

    private static double SixthPower(double value)
    {
        double square = value * value;
        return square * square * square;
    }
}
