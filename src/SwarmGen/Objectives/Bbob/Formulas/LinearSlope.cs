namespace SwarmGen.Objectives;

/// <summary>A plane that falls to a corner of the box, here the origin, and is flat beyond it.</summary>
[Objective]
internal sealed partial class LinearSlope(double[] corner)
{
    private readonly double[] _slopes =
        [.. Warps.Conditioning(100, corner.Length).Select((size, i) => -Math.CopySign(size, corner[i]))];

    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        for (int i = 0; i < z.Length; i++)
        {
            sum += Math.Max(0, _slopes[i] * z[i]);
        }

        return sum;
    }
}
