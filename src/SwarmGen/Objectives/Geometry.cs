namespace SwarmGen.Objectives;

/// <summary>Sums over vectors, taken in index order so that their bits do not depend on the SIMD width.</summary>
internal static class Geometry
{
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    public static double SquaredDistance(ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        double sum = 0;
        for (int i = 0; i < from.Length; i++)
        {
            double gap = from[i] - to[i];
            sum += gap * gap;
        }

        return sum;
    }
}
