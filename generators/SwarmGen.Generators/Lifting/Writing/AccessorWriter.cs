using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Writes an <c>[UnsafeAccessor]</c>, which the runtime turns into a plain read of the field.</summary>
internal static class AccessorWriter
{
    private const string Attribute = "global::System.Runtime.CompilerServices.UnsafeAccessor";

    public static void Write(Host host, FieldAccessor accessor, CodeWriter writer)
    {
        writer.Gap();
        if (accessor.UsesReflection)
        {
            WriteByReflection(host, accessor, writer);
            return;
        }

        // A static or private class cannot be the type of a parameter, so it is named in a string.
        string owner = accessor.IsStatic || host.IsErased(accessor.Owner)
            ? $"[{Attribute}Type({Syntax.Literal(RuntimeName(accessor.Owner))})] object?"
            : (accessor.Owner.IsValueType ? "in " : "") + accessor.Owner.FullName;
        string kind = $"{Attribute}Kind.{(accessor.IsStatic ? "StaticField" : "Field")}";
        writer.Line($"[{Attribute}({kind}, Name = {Syntax.Literal(accessor.Field)})]");
        writer.Line($"private static extern ref {accessor.Type.FullName} {accessor.Name}({owner} owner);");
    }

    // An accessor has to name its field's type. Trimming understands this use of reflection, and keeps the field.
    private static void WriteByReflection(Host host, FieldAccessor accessor, CodeWriter writer)
    {
        const string Flags = "global::System.Reflection.BindingFlags";
        string holder = host.Members.Take(accessor.Name + "Field"), type = host.NameOf(accessor.Type);
        using (writer.Block($"private static class {holder}"))
        {
            writer.Line("public static readonly global::System.Reflection.FieldInfo Info = global::System.Type\n"
                + $"    .GetType({Syntax.Literal(RuntimeName(accessor.Owner))})!\n"
                + $"    .GetField({Syntax.Literal(accessor.Field)}, {Flags}.Public | {Flags}.NonPublic\n"
                + $"        | {Flags}.{(accessor.IsStatic ? "Static" : "Instance")})!;");
        }

        string owner = accessor.IsStatic ? "null" : "owner ?? throw new global::System.NullReferenceException()";
        writer.Gap();
        writer.Line($"private static {type} {accessor.Name}(object? owner) =>\n"
            + $"    ({type}){holder}.Info.GetValue({owner})!;");
    }

    private static string RuntimeName(ISymbol symbol) => symbol.ContainingSymbol switch
    {
        INamedTypeSymbol outer => $"{RuntimeName(outer)}+{symbol.MetadataName}",
        INamespaceSymbol { IsGlobalNamespace: false } space => $"{RuntimeName(space)}.{symbol.MetadataName}",
        _ => symbol.MetadataName,
    };
}
