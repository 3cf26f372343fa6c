namespace SwarmGen.Algorithms;

internal static class Schedules
{
    /// <summary>The present value of a coefficient that moves linearly as the budget is spent.</summary>
    public static double Linear(this SwarmState state, double first, double last) =>
        first + (last - first) * state.Progress;
}
