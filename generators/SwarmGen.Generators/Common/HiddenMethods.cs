using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SwarmGen.Generators.Common;

/// <summary>Finds the marked methods of base classes that a derived class cannot reach, and so would lose.</summary>
/// <remarks>
/// The compiler does not import another assembly's private members, and a reference assembly does not even hold them.
/// So each library lists its own in assembly attributes, and one that is older than that is read again in full.
/// </remarks>
internal static class HiddenMethods
{
    private const string Metadata = "System.Reflection.AssemblyMetadataAttribute";

    /// <summary>The names of the methods with an attribute, such as <c>Term</c>, that a type cannot inherit.</summary>
    public static IEnumerable<(string Name, Location Location)> Of(
        INamedTypeSymbol type, string attribute, Compilation compilation)
    {
        for (INamedTypeSymbol? parent = type.BaseType; MayDeclare(parent); parent = parent!.BaseType)
        {
            INamedTypeSymbol owner = parent!.OriginalDefinition;
            IMethodSymbol[] seen = [.. Marked(owner, attribute)];
            foreach (IMethodSymbol method in seen.Where(method => !compilation.IsSymbolAccessibleWithin(method, type)))
            {
                yield return (method.Name, method.Locations[0]);
            }

            IEnumerable<string> unseen = owner.DeclaringSyntaxReferences.IsEmpty
                ? Listed(owner, attribute).Union(ReadInFull(owner, attribute, compilation))
                : [];
            foreach (string name in unseen.Except(seen.Select(method => method.Name)))
            {
                yield return (name, Location.None);
            }
        }
    }

    /// <summary>The assembly attribute that lists a method, or null if no other assembly could lose it.</summary>
    public static string? Listing(ISymbol method, string attribute) =>
        method is { ContainingType.IsSealed: false, DeclaredAccessibility: var access }
        && access is Accessibility.Private or Accessibility.Internal or Accessibility.ProtectedAndInternal
            ? $"[assembly: global::{Metadata}({Syntax.Literal(Key(method.ContainingType, attribute))}, "
                + $"{Syntax.Literal(method.Name)})]"
            : null;

    private static bool MayDeclare(INamedTypeSymbol? type) =>
        type is { SpecialType: SpecialType.None, TypeKind: TypeKind.Class, ContainingAssembly.Name: not "SwarmGen" };

    private static string Key(INamedTypeSymbol type, string attribute) =>
        $"SwarmGen.Hidden{attribute} {type.GetDocumentationCommentId()}";

    private static IEnumerable<IMethodSymbol> Marked(INamedTypeSymbol type, string attribute) => type.GetMembers()
        .OfType<IMethodSymbol>()
        .Where(method => method.GetAttributes().Any(mark => Is(mark, $"SwarmGen.{attribute}Attribute")));

    private static IEnumerable<string> Listed(INamedTypeSymbol type, string attribute) =>
        from mark in type.ContainingAssembly.GetAttributes()
        where Is(mark, Metadata) && mark.ConstructorArguments is [var key, _] && Key(type, attribute).Equals(key.Value)
        select (string)mark.ConstructorArguments[1].Value!;

    private static IEnumerable<string> ReadInFull(INamedTypeSymbol type, string attribute, Compilation compilation)
    {
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, metadataImportOptions: MetadataImportOptions.All);
        var full = CSharpCompilation.Create(assemblyName: null, [], compilation.References, options);
        return DocumentationCommentId.GetSymbolsForDeclarationId(type.GetDocumentationCommentId()!, full)
            .OfType<INamedTypeSymbol>()
            .Where(same => same.ContainingAssembly.Identity.Equals(type.ContainingAssembly.Identity))
            .SelectMany(same => Marked(same, attribute))
            .Select(method => method.Name);
    }

    private static bool Is(AttributeData mark, string fullName) => mark.AttributeClass?.ToDisplayString() == fullName;
}
