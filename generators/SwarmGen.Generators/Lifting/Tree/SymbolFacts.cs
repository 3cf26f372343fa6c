using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>What the lifter needs to know about a symbol.</summary>
internal static class SymbolFacts
{
    extension(ITypeSymbol type)
    {
        public bool IsDouble => type.SpecialType == SpecialType.System_Double;

        public bool IsInt => type.SpecialType == SpecialType.System_Int32;

        public bool IsBool => type.SpecialType == SpecialType.System_Boolean;

        /// <summary>Whether this is a built-in number, a <c>bool</c>, a <c>char</c> or an enum.</summary>
        public bool IsNumber => type.TypeKind == TypeKind.Enum
            || type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_Double;

        /// <summary>Whether a lane holds this exactly: an int as a whole double, and a bool as a mask.</summary>
        public bool FitsLane => type.IsDouble || type.IsInt || type.IsBool;

        /// <summary>Whether a value of this type may differ from lane to lane.</summary>
        public bool CanVary => IsPlain(type.ElementType ?? type);

        public bool IsSpan => type is INamedTypeSymbol { Name: "Span" or "ReadOnlySpan", Arity: 1 }
            && type.IsIn("System");

        /// <summary>Whether this is a span or an array of one dimension.</summary>
        public bool IsBuffer => type.ElementType is not null;

        public ITypeSymbol? ElementType => type switch
        {
            IArrayTypeSymbol { IsSZArray: true } array => array.ElementType,
            INamedTypeSymbol span when span.IsSpan => span.TypeArguments[0],
            _ => null,
        };

        /// <summary>The types of a tuple's items; empty for any other type.</summary>
        public IReadOnlyList<ITypeSymbol> Items =>
            type is INamedTypeSymbol { IsTupleType: true } tuple ? [.. tuple.TupleElements.Select(e => e.Type)] : [];

        public bool IsObjective => type.Attribute("SwarmGen", "ObjectiveAttribute") is not null;

        public string FullName => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

        public IEnumerable<ITypeSymbol> SelfAndBases()
        {
            for (ITypeSymbol? current = type; current is not null; current = current.BaseType)
            {
                yield return current;
            }
        }
    }

    extension(IMethodSymbol method)
    {
        public bool IsPrimaryConstructor => method.MethodKind == MethodKind.Constructor
            && method.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax);
    }

    extension(ISymbol symbol)
    {
        public bool Is(ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

        public bool IsIn(string space) => symbol.ContainingNamespace is { } actual
            && space.EndsWith(actual.Name, StringComparison.Ordinal)
            && (actual.ContainingNamespace is { IsGlobalNamespace: true } ? actual.Name : actual.ToString()) == space;

        public AttributeData? Attribute(string space, string name) => symbol.GetAttributes()
            .FirstOrDefault(attribute => attribute.AttributeClass is { } type && type.Name == name && type.IsIn(space));
    }

    private static bool IsPlain(ITypeSymbol type) => type.FitsLane || (type.Items.Count > 1 && type.Items.All(IsPlain));
}
