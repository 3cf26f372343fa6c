namespace SwarmGen.Objectives;

/// <summary>f(x) + bias.</summary>
[Objective]
internal sealed partial class Biased(IObjective inner, double bias)
{
    public IObjective Inner => inner;

    public double Evaluate(ReadOnlySpan<double> x) => inner.Evaluate(x) + bias;
}
