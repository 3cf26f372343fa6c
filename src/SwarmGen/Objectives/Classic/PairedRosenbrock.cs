namespace SwarmGen.Objectives;

/// <summary>Rosenbrock's valley on the disjoint pairs (x₁, x₂), (x₃, x₄) and so on.</summary>
[Objective]
public readonly partial struct PairedRosenbrock
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } =
        new(new PairedRosenbrock(), nameof(PairedRosenbrock), -100, 100, Dimensions.Even, minimum: 0, minimizer: [1]);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireEven(x.Length, nameof(PairedRosenbrock));
        double sum = 0;
        for (int i = 1; i < x.Length; i += 2)
        {
            sum += Rosenbrock.Term(x[i - 1], x[i]);
        }

        return sum;
    }
}
