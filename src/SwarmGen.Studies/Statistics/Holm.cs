namespace SwarmGen.Studies.Statistics;

/// <summary>Holm's step-down correction, which bounds the chance of any false finding in a family of tests.</summary>
internal static class Holm
{
    /// <summary>The adjusted p-values, in the order given.</summary>
    public static double[] Adjust(IReadOnlyList<double> family)
    {
        double[] adjusted = new double[family.Count];
        double highest = 0;
        int remaining = family.Count;
        foreach ((int index, double p) in family.Index().OrderBy(test => test.Item))
        {
            highest = Math.Max(highest, Math.Min(1, remaining-- * p));
            adjusted[index] = highest;
        }

        return adjusted;
    }
}
