namespace SwarmGen.Engine.Proposers;

/// <summary>Tells progress from the last digits' jitter.</summary>
internal static class Gain
{
    /// <summary>
    /// Whether a score beats another by more than a share of it, in the violation or else in the value.
    /// </summary>
    public static bool Exceeds(double share, Score from, Score to)
    {
        bool byValue = from.Violation == to.Violation || double.IsNaN(from.Value);
        (double before, double after) = byValue ? (from.Value, to.Value) : (from.Violation, to.Violation);
        return to < from && !(after >= before - share * Math.Abs(before));
    }
}
