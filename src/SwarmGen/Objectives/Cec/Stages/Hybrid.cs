namespace SwarmGen.Objectives;

/// <summary>A sum of functions, each of its own run of coordinates.</summary>
[Objective]
internal sealed partial class Hybrid(IObjective[] functions, int[] starts, int[] lengths)
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int k = 0; k < functions.Length; k++)
        {
            sum += functions[k].Evaluate(x.Slice(starts[k], lengths[k]));
        }

        return sum;
    }
}
