namespace SwarmGen.Engine;

/// <summary>Argument errors whose numbers read the same in every culture.</summary>
internal static class Refusal
{
    public static ArgumentException Invalid(string name, FormattableString message) =>
        new(FormattableString.Invariant(message), name);

    public static ArgumentOutOfRangeException OutOfRange(string name, object value, FormattableString rule) =>
        new(name, FormattableString.Invariant($"{FormattableString.Invariant(rule)} It is {value}."));
}
