namespace SwarmGen.Objectives;

/// <summary>The ten wells whose first 5, 7 or 10 make Shekel's functions.</summary>
internal static class ShekelWells
{
    private static ReadOnlySpan<double> Centers =>
    [
        4, 4, 4, 4,
        1, 1, 1, 1,
        8, 8, 8, 8,
        6, 6, 6, 6,
        3, 7, 3, 7,
        2, 9, 2, 9,
        5, 5, 3, 3,
        8, 1, 8, 1,
        6, 2, 6, 2,
        7, 3.6, 7, 3.6,
    ];

    private static ReadOnlySpan<double> Widths => [0.1, 0.2, 0.2, 0.4, 0.4, 0.6, 0.3, 0.7, 0.5, 0.5];

    public static double Sum(ReadOnlySpan<double> x, int wells)
    {
        double sum = 0;
        for (int well = 0; well < wells; well++)
        {
            sum -= 1 / (Geometry.SquaredDistance(x, Centers.Slice(4 * well, 4)) + Widths[well]);
        }

        return sum;
    }
}
