using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>A population that shrinks linearly as the budget is spent.</summary>
internal static class Shrinking
{
    /// <summary>The size at the end: a parent and its three donors.</summary>
    public const int FinalSize = 4;

    // Sizes that grow with the dimension would need gigabytes at a few thousand variables.
    private const int MostCoordinates = 1 << 23;

    public static SwarmSize From(double wanted, SearchSpace space) =>
        new((int)Math.Clamp(wanted, FinalSize, MostCoordinates / space.Dimension));

    /// <summary>The size for the coming move, before rounding. It never grows, even if the budget does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Size(SwarmState state, int present) =>
        Math.Min(present, state.Linear(state.Capacity, FinalSize));
}
