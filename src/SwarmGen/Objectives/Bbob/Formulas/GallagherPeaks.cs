namespace SwarmGen.Objectives;

/// <summary>Osz(10 − h)², where h is the highest of many Gaussian peaks, and 10 at most.</summary>
[Objective]
internal sealed partial class GallagherPeaks(GallagherPeaks.Peak[] peaks)
{
    private readonly double[] _logShares = [.. peaks.Select(peak => SwarmMath.Log(peak.Height / 10))];

    public double Evaluate(ReadOnlySpan<double> z)
    {
        // Comparing logarithms takes one exponential in all, not one for each peak.
        double highest = double.NegativeInfinity;
        for (int j = 0; j < peaks.Length; j++)
        {
            double[] centre = peaks[j].Centre;
            double[] steepness = peaks[j].Steepness;
            double logShare = _logShares[j];
            for (int i = 0; i < z.Length; i++)
            {
                double gap = z[i] - centre[i];
                logShare -= steepness[i] * gap * gap;
            }

            highest = Math.Max(highest, logShare);
        }

        double depth = Warps.Oscillate(10 - 10 * SwarmMath.Exp(highest));
        return depth * depth;
    }

    internal sealed record Peak(double[] Centre, double[] Steepness, double Height);
}
