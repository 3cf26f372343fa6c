namespace SwarmGen.Objectives;

/// <summary>f(x), plus a weight times the squared distance from x to the box of ±5.</summary>
[Objective]
internal sealed partial class Fenced(IObjective inner, double weight)
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double penalty = 0;
        foreach (double value in x)
        {
            double excess = Math.Max(0, Math.Abs(value) - 5);
            penalty += excess * excess;
        }

        return inner.Evaluate(x) + weight * penalty;
    }
}
