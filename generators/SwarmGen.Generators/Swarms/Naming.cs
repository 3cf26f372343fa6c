namespace SwarmGen.Generators.Swarms;

/// <summary>The one rule by which parameters, locals and members are matched.</summary>
internal static class Naming
{
    /// <summary><c>_pull</c>, <c>Pull</c> and <c>pull</c> all give <c>pull</c>.</summary>
    public static string Camel(string name) => name.TrimStart('_') is { Length: > 0 } bare && char.IsLetter(bare[0])
        ? char.ToLowerInvariant(bare[0]) + bare.Substring(1)
        : name;
}
