namespace SwarmGen.Studies.Statistics;

/// <summary>A test's p-value, and the direction of the difference.</summary>
internal readonly record struct Outcome(double P, bool FirstIsLower)
{
    public const double Level = 0.05;

    public static Outcome NoEvidence => new(1, FirstIsLower: false);

    /// <summary>+ if the first sample is significantly lower, − if higher, and else =.</summary>
    public char Sign => P >= Level ? '=' : FirstIsLower ? '+' : '−';
}
