namespace SwarmGen.Algorithms;

/// <summary>Refuses a parameter or a shape that an algorithm cannot work with, and names the limit.</summary>
internal static class Limits
{
    private const long DoublesInGibibyte = 1 << 27;
    private const int WidestTile = 8;

    public static void Finite(double value, string name) => Require(double.IsFinite(value), value, name, $"finite");

    public static void Between(double value, double least, double most, string name) =>
        Require(value >= least && value <= most, value, name, $"from {least} to {most}");

    public static void AtLeast(double value, double least, string name) =>
        Require(value >= least && double.IsFinite(value), value, name, $"finite and at least {least}");

    public static void AtLeast(long count, long least, string name) =>
        Require(count >= least, count, name, $"at least {least}");

    public static void AboveZero(double value, double most, string name) =>
        Require(value > 0 && value <= most, value, name, $"above 0 and at most {most}");

    /// <summary>Requires a count that sizes some state to keep that state within its gibibyte.</summary>
    public static void Fits(int count, long doublesEach, string name)
    {
        long most = DoublesInGibibyte / doublesEach;
        Require(count <= most, count, name, $"at most {most} for a swarm of this shape");
    }

    /// <summary>The particles that a field has room for, at the widest SIMD width.</summary>
    public static long Padded(int particles) => (particles + WidestTile - 1L) / WidestTile * WidestTile;

    public static void Require(bool holds, double value, string name, FormattableString rule)
    {
        if (!holds)
        {
            FormattableString message = $"{name} must be {FormattableString.Invariant(rule)}. It is {value}.";
            throw new ArgumentOutOfRangeException(name, FormattableString.Invariant(message));
        }
    }
}
