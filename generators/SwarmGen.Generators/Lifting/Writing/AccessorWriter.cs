using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Writes an <c>[UnsafeAccessor]</c>, which the runtime turns into a plain read of the field.</summary>
internal static class AccessorWriter
{
    private const string Attribute = "global::System.Runtime.CompilerServices.UnsafeAccessor";

    public static void Write(FieldAccessor accessor, CodeWriter writer)
    {
        // A static class cannot be the type of a parameter, so it is named in a string.
        string owner = accessor.IsStatic
            ? $"[{Attribute}Type({Syntax.Literal(RuntimeName(accessor.Owner))})] object?"
            : (accessor.Owner.IsValueType ? "in " : "") + accessor.Owner.FullName;
        string kind = $"{Attribute}Kind.{(accessor.IsStatic ? "StaticField" : "Field")}";
        writer.Gap();
        writer.Line($"[{Attribute}({kind}, Name = {Syntax.Literal(accessor.Field)})]");
        writer.Line($"private static extern ref {accessor.Type.FullName} {accessor.Name}({owner} owner);");
    }

    private static string RuntimeName(ISymbol symbol) => symbol.ContainingSymbol switch
    {
        INamedTypeSymbol outer => $"{RuntimeName(outer)}+{symbol.MetadataName}",
        INamespaceSymbol { IsGlobalNamespace: false } space => $"{RuntimeName(space)}.{symbol.MetadataName}",
        _ => symbol.MetadataName,
    };
}
