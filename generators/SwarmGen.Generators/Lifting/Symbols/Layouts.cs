using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>Lists the members that make up a value, for the types whose every member is known.</summary>
internal sealed class Layouts(Host host)
{
    private readonly Dictionary<ISymbol, Member[]?> _known = new(SymbolEqualityComparer.Default);

    /// <summary>The members, or null. Those of a rectangular array are its cells, and then its lengths.</summary>
    public Member[]? Of(ITypeSymbol type) =>
        _known.TryGetValue(type, out Member[]? members) ? members : _known[type] = Find(type);

    /// <summary>A member that a body names, as it is in the real type if the body is a model.</summary>
    public Member Resolve(ISymbol symbol, ITypeSymbol type) => ModelLibrary.Declares(symbol)
        ? new(symbol.Name, type, host.Models.RealOf(symbol.ContainingType).GetMembers(symbol.Name)
            .FirstOrDefault(real => real.DeclaredAccessibility == Accessibility.Public))
        : Member.Of(symbol, type);

    private Member[]? Find(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { Rank: > 1 } grid =>
        [
            new("cells", host.Compilation.CreateArrayTypeSymbol(grid.ElementType), null),
            .. Enumerable.Range(0, grid.Rank).Select(axis => new Member($"length{axis}", host.Int, null)),
        ],
        INamedTypeSymbol { IsTupleType: true } tuple =>
            [.. tuple.TupleElements.Select(item => Member.Of(item.CorrespondingTupleField!, item.Type))],
        INamedTypeSymbol { IsAnonymousType: true } =>
            [.. type.GetMembers().OfType<IPropertySymbol>().Select(property => Member.Of(property, property.Type))],
        _ when host.Models.ModelOf(type) is { IsStatic: false } model =>
            [.. FieldsOf(model).Select(field => Resolve(field.AssociatedSymbol ?? field, field.Type))],
        { TypeKind: TypeKind.Class or TypeKind.Struct, SpecialType: SpecialType.None } => OfSource(type),
        _ => null,
    };

    private Member[]? OfSource(ITypeSymbol type)
    {
        ITypeSymbol[] parts = [.. type.SelfAndBases().Where(part => part.SpecialType == SpecialType.None).Reverse()];
        Member[] members = [.. parts.SelectMany(FieldsOf).Select(field => Member.Of(Behind(field), field.Type))];
        return parts.All(IsPlain) && members.Select(member => member.Key).Distinct().Count() == members.Length
            ? members
            : null;
    }

    // Fields that overlap or repeat, and a finalizer, hide what an object does.
    private bool IsPlain(ITypeSymbol type) => type.ContainingAssembly.Is(host.Compilation.Assembly)
        && type.Attribute("System.Runtime.CompilerServices", "InlineArrayAttribute") is null
        && type.GetMembers("Finalize").IsEmpty
        && FieldsOf(type).All(field => field is { RefKind: RefKind.None, IsFixedSizeBuffer: false }
            && field.Attribute("System.Runtime.InteropServices", "FieldOffsetAttribute") is null);

    private static IEnumerable<IFieldSymbol> FieldsOf(ITypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic);

    // A property with a body of its own does more than read its field.
    private static ISymbol Behind(IFieldSymbol field) =>
        field.AssociatedSymbol is IPropertySymbol { GetMethod: { } getter } property
            ? KnownMembers.IsAutomatic(getter) && !Overrides.IsPossible(getter) ? property : field
            : field.ContainingType.InstanceConstructors
                .Where(constructor => constructor.IsPrimaryConstructor)
                .SelectMany(constructor => constructor.Parameters)
                .FirstOrDefault<ISymbol>(parameter => Member.KeyOf(parameter) == field.Name) ?? field;
}
