using SwarmGen;

/// <summary>Stands for a simulation: a toy wing's drag, from its span, chord and thickness, after a wait.</summary>
internal sealed class WingDrag(int milliseconds = 0, int spread = 1) : IObjective
{
    public static SearchSpace Space { get; } = new(lower: [5, 0.5, 0.05], upper: [30, 3, 0.25]);

    public double Evaluate(ReadOnlySpan<double> x)
    {
        Thread.Sleep(milliseconds + Random.Shared.Next(milliseconds * (spread - 1) + 1));
        (double span, double chord, double thickness) = (x[0], x[1], x[2]);
        double weight = 5000 + 0.05 * span * span * span / (chord * thickness);
        double friction = 12 * span * chord * (1 + 2 * thickness + 60 * thickness * thickness * thickness);
        return friction + weight * weight / (4000 * span * span);
    }
}
