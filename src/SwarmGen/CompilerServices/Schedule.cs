using System.ComponentModel;

namespace SwarmGen.CompilerServices;

/// <summary>How a coefficient changes over a run. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Schedule
{
    /// <summary>The value that lies this share of the way from one end to the other.</summary>
    public static double Linear(double from, double to, double progress) => from + (to - from) * progress;
}
