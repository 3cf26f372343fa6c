using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>Finds the types by which generated code holds values whose own types it cannot name.</summary>
/// <remarks>
/// A private class is held as an <c>object</c>, whose fields accessors read; a private enum as its number.
/// </remarks>
internal static class Erasure
{
    extension(Host host)
    {
        /// <summary>The type itself if it is within reach; else one that stands in for it, or null.</summary>
        public ITypeSymbol? StandInFor(ITypeSymbol type) => type switch
        {
            _ when type.SpecialType != SpecialType.None || host.CanReach(type) => type,
            INamedTypeSymbol { EnumUnderlyingType: { } number } => number,
            IArrayTypeSymbol { IsSZArray: true } array when host.IsErasedClass(array.ElementType) =>
                host.Compilation.CreateArrayTypeSymbol(host.Compilation.ObjectType),
            { Name: "List" or "IReadOnlyList" } when KnownMembers.ItemOfList(type) is { } item
                && host.IsErasedClass(item) =>
                host.Compilation.GetSpecialType(SpecialType.System_Collections_Generic_IReadOnlyList_T)
                    .Construct(host.Compilation.ObjectType),
            _ => host.IsErasedClass(type) ? host.Compilation.ObjectType : null,
        };

        public bool IsErased(ITypeSymbol type) => !type.Is(host.StandInFor(type));

        public string NameOf(ITypeSymbol type) => (host.StandInFor(type) ?? type).FullName;

        /// <summary>
        /// Whether a method reads a list that is held as a list of objects, which has the same getter.
        /// </summary>
        public bool ReadsErasedList(IMethodSymbol method) => method is { Name: "get_Item" or "get_Count" }
            && method.ContainingType is { Name: "List" or "IReadOnlyList" or "IReadOnlyCollection", Arity: 1 } list
            && list.IsFramework && host.IsErasedClass(list.TypeArguments[0]);

        public bool IsErasedClass(ITypeSymbol type) =>
            type is INamedTypeSymbol { TypeKind: TypeKind.Class, IsAnonymousType: false, IsGenericType: false }
            && type.ContainingAssembly.Is(host.Compilation.Assembly) && !host.CanReach(type);
    }
}
