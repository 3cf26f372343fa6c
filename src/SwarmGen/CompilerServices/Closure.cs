using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace SwarmGen.CompilerServices;

/// <summary>How the compiler keeps captured variables: in a class per scope, linked to the next one out.</summary>
/// <remarks>The language does not promise these names. Where they are not found, the delegate runs as it is.</remarks>
internal static class Closure
{
    private const string ClassPrefix = "<>c__DisplayClass";
    private const string LinkPrefix = "CS$<>8__locals";
    private const string This = "<>4__this";

    public static bool Is(Type type) => type.Name.StartsWith(ClassPrefix, StringComparison.Ordinal);

    /// <summary>The links to a variable and then its own field, or null unless exactly one has its name.</summary>
    /// <param name="closure">The type of a delegate's target.</param>
    /// <param name="name">The variable's name, or null for <c>this</c>, which several scopes may hold.</param>
    public static FieldInfo[]? Find(Type closure, string? name)
    {
        List<FieldInfo[]> paths = [];
        Search(closure, name ?? This, [], paths);
        return paths.Count == 1 || (name is null && paths.Count > 1) ? paths[0] : null;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Generated twins keep their closures' fields.")]
    private static void Search(Type closure, string name, FieldInfo[] links, List<FieldInfo[]> paths)
    {
        foreach (FieldInfo field in Is(closure) ? closure.GetFields() : [])
        {
            if (field.Name == name)
            {
                paths.Add([.. links, field]);
            }
            else if (field.Name.StartsWith(LinkPrefix, StringComparison.Ordinal))
            {
                Search(field.FieldType, name, [.. links, field], paths);
            }
        }
    }
}
