namespace SwarmGen.Engine.Fronts;

/// <summary>Compares two points outside a run. Within one, <see cref="ValueTable"/> compares many at once.</summary>
internal static class Dominance
{
    /// <summary>Whether a point is no worse than another in every objective.</summary>
    public static bool Covers(ReadOnlySpan<double> point, ReadOnlySpan<double> other)
    {
        for (int objective = 0; objective < point.Length; objective++)
        {
            if (point[objective] > other[objective])
            {
                return false;
            }
        }

        return true;
    }
}
