using SwarmGen.Numerics;

namespace SwarmGen.Engine.Fronts;

/// <summary>The exact volume between points and a reference point that is worse than them all.</summary>
/// <remarks>
/// L. While, L. Bradstreet, L. Barone, "A fast way of calculating exact hypervolumes", IEEE Transactions on
/// Evolutionary Computation 16 (2012) 86-95.
/// </remarks>
internal static class Hypervolume
{
    // The time grows about fivefold with each objective.
    private const int MaxObjectives = 8;

    public static double Of(IEnumerable<double[]> values, double[] reference)
    {
        if (reference.Length is < 1 or > MaxObjectives)
        {
            throw Refusal.Invalid(
                nameof(reference), $"reference has {reference.Length} values, and may have 1 to {MaxObjectives}.");
        }

        Finite.Require(reference);
        List<double[]> inside = [];
        foreach (double[] point in values)
        {
            if (point?.Length != reference.Length)
            {
                throw Refusal.Invalid(
                    nameof(values), $"A point has {point?.Length ?? 0} values, and the reference {reference.Length}.");
            }

            if (point.Zip(reference).All(static pair => pair.First < pair.Second))
            {
                inside.Add(point);
            }
        }

        return Sweep(inside, reference);
    }

    // Going up the last objective, each point adds a prism: its box, less what the points below it cover of that.
    private static double Sweep(List<double[]> points, ReadOnlySpan<double> reference)
    {
        int last = reference.Length - 1;
        points.Sort((left, right) => left[last].CompareTo(right[last]));
        double volume = 0;
        double leastFirst = reference[0];
        for (int i = 0; i < points.Count; i++)
        {
            double[] point = points[i];
            double area = last switch
            {
                0 => i == 0 ? 1 : 0,
                1 => Math.Max(0, leastFirst - point[0]),
                _ => Box(point, reference[..last]) - Sweep(Shadows(points, i, last), reference[..last]),
            };
            leastFirst = Math.Min(leastFirst, point[0]);
            volume += area * (reference[last] - point[last]);
        }

        return volume;
    }

    private static double Box(double[] point, ReadOnlySpan<double> reference)
    {
        double volume = 1;
        for (int objective = 0; objective < reference.Length; objective++)
        {
            volume *= reference[objective] - point[objective];
        }

        return volume;
    }

    // The corners at which earlier points enter one point's box. Most are dominated, and dropping them is the gain.
    private static List<double[]> Shadows(List<double[]> points, int index, int objectives)
    {
        List<double[]> corners = [];
        double[] corner = new double[objectives];
        for (int earlier = 0; earlier < index; earlier++)
        {
            for (int objective = 0; objective < objectives; objective++)
            {
                corner[objective] = Math.Max(points[earlier][objective], points[index][objective]);
            }

            if (!corners.Exists(other => Dominance.Covers(other, corner)))
            {
                corners.RemoveAll(other => Dominance.Covers(corner, other));
                corners.Add([.. corner]);
            }
        }

        return corners;
    }
}
