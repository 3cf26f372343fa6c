using SwarmGen.Engine.Spaces;

namespace SwarmGen.Engine.Proposers;

/// <summary>Tells whether two searches have found the same answer.</summary>
internal static class Likeness
{
    /// <summary>Whether two points differ in no coordinate by more than a small share of its size.</summary>
    public static bool IsSamePoint(
        ReadOnlySpan<double> point, ReadOnlySpan<double> other, Bounds box, double share = 1e-3)
    {
        for (int i = 0; i < point.Length; i++)
        {
            double size = Math.Max(Math.Abs(other[i]), Math.Min(0.1 * (box.Upper[i] - box.Lower[i]), 1));
            if (box.IsDiscrete(i)
                ? Math.Round(point[i]) != Math.Round(other[i])
                : !(Math.Abs(point[i] - other[i]) <= share * size))
            {
                return false;
            }
        }

        return true;
    }
}
