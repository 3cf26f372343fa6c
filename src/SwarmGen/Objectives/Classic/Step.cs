using System.Diagnostics.CodeAnalysis;

namespace SwarmGen.Objectives;

/// <summary>The step function: Σ ⌊xᵢ + 0.5⌋².</summary>
[SuppressMessage("Naming", "CA1716", Justification = "It is the name in the literature.")]
[Objective]
public readonly partial struct Step
{
    /// <summary>The name, usual bounds, dimensions and optimum.</summary>
    public static ClassicFunction Info { get; } = new(new Step(), nameof(Step), -100, 100, Dimensions.From(1));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireAtLeast(1, x.Length, nameof(Step));
        double sum = 0;
        foreach (double value in x)
        {
            double step = Math.Floor(value + 0.5);
            sum += step * step;
        }

        return sum;
    }
}
