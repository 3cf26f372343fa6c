using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A generated method through which a copied helper reads a private field of the type it came from.</summary>
/// <param name="Name">The method's name.</param>
/// <param name="Owner">The type that has the field.</param>
/// <param name="Field">The field's name in metadata.</param>
/// <param name="Type">The field's type.</param>
/// <param name="IsStatic">Whether the field is static.</param>
internal sealed record FieldAccessor(
    string Name, INamedTypeSymbol Owner, string Field, ITypeSymbol Type, bool IsStatic)
{
    /// <summary>Whether the field's type is out of reach too, so that only reflection can read it.</summary>
    public bool UsesReflection { get; init; }
}
