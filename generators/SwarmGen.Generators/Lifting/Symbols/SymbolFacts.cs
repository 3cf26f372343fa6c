using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>What the generators need to know about a symbol.</summary>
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

        public bool IsFloat => type.SpecialType == SpecialType.System_Single;

        public bool IsLong => type.SpecialType == SpecialType.System_Int64;

        public ITypeSymbol Underlying => (type as INamedTypeSymbol)?.EnumUnderlyingType ?? type;

        public bool IsVoid => type.SpecialType == SpecialType.System_Void;

        public bool IsNullable => type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

        public LaneKind LaneKind => type.Underlying.SpecialType switch
        {
            SpecialType.System_Double => LaneKind.Double,
            SpecialType.System_Single => LaneKind.Float,
            SpecialType.System_Boolean => LaneKind.Mask,
            SpecialType.System_Int64 or SpecialType.System_UInt64 => LaneKind.Bits,
            >= SpecialType.System_Char and <= SpecialType.System_UInt32 => LaneKind.Whole,
            _ => LaneKind.None,
        };

        public bool FitsLane => type.LaneKind != LaneKind.None;

        /// <summary>Whether a value of this type may differ from lane to lane.</summary>
        public bool CanVary => type.FitsLane || type.ElementType?.CanVary == true;

        public bool IsSpan => type is INamedTypeSymbol { Name: "Span" or "ReadOnlySpan", Arity: 1 }
            && type.IsIn("System");

        /// <summary>Whether this is <c>ReadOnlySpan&lt;double&gt;</c>.</summary>
        public bool IsPoint => type is { Name: "ReadOnlySpan", ElementType.IsDouble: true };

        /// <summary>Whether this is <c>Span&lt;double&gt;</c>.</summary>
        public bool IsOutputs => type is { Name: "Span", ElementType.IsDouble: true };

        /// <summary>Whether this is a span or an array of one dimension.</summary>
        public bool IsBuffer => type.ElementType is not null;

        public ITypeSymbol? ElementType => type switch
        {
            IArrayTypeSymbol { IsSZArray: true } array => array.ElementType,
            INamedTypeSymbol span when span.IsSpan => span.TypeArguments[0],
            _ => null,
        };

        /// <summary>Whether this is <c>IEnumerable&lt;T&gt;</c> or an interface that extends it.</summary>
        public bool IsCollectionInterface => type.TypeKind == TypeKind.Interface && type.IsFramework
            && type.IsIn("System.Collections.Generic");

        public bool IsObjective => type.Attribute("SwarmGen", "ObjectiveAttribute") is not null;

        public string FullName => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

        public string ShortName => type.WithNullableAnnotation(NullableAnnotation.None)
            .ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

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
        public bool IsNested => method.MethodKind is MethodKind.LocalFunction or MethodKind.AnonymousFunction;

        /// <summary>The name by which the user knows a method: for an accessor, its property's.</summary>
        public string PlainName => method switch
        {
            { MethodKind: MethodKind.AnonymousFunction } => "Lambda",
            { MethodKind: MethodKind.Constructor } => method.ContainingType.Name,
            { AssociatedSymbol: IPropertySymbol { IsIndexer: true } } => "Item",
            _ => (method.AssociatedSymbol ?? method).Name.Split('.')[^1],
        };

        public bool IsPrimaryConstructor => method.MethodKind == MethodKind.Constructor
            && method.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax);
    }

    extension(ISymbol symbol)
    {
        public bool Is(ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

        /// <summary>Whether .NET itself declares this.</summary>
        public bool IsFramework => symbol.OriginalDefinition.DeclaringSyntaxReferences.IsEmpty
            && symbol.ContainingAssembly?.Identity is { IsStrongName: true, Name: var name }
            && (name.StartsWith("System.", StringComparison.Ordinal) || name is "mscorlib" or "netstandard");

        public bool IsIn(string space) => symbol.ContainingNamespace is { } actual
            && space.EndsWith(actual.Name, StringComparison.Ordinal)
            && (actual.ContainingNamespace is { IsGlobalNamespace: true } ? actual.Name : actual.ToString()) == space;

        public AttributeData? Attribute(string space, string name) => symbol.GetAttributes()
            .FirstOrDefault(attribute => attribute.AttributeClass is { } type && type.Name == name && type.IsIn(space));
    }
}
