using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>Finds the getters by which one of .NET's lists is read.</summary>
internal static class Lists
{
    public static IMethodSymbol CountOf(ITypeSymbol list) => Getter(list, "get_Length") ?? Getter(list, "get_Count")!;

    public static IMethodSymbol ItemOf(ITypeSymbol list) => Getter(list, "get_Item")!;

    private static IMethodSymbol? Getter(ITypeSymbol list, string name) =>
        (list.TypeKind == TypeKind.Interface ? list.AllInterfaces.Prepend(list) : [list])
            .SelectMany(type => type.GetMembers(name))
            .OfType<IMethodSymbol>()
            .FirstOrDefault();
}
