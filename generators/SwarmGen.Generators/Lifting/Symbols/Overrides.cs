using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>Does virtual dispatch at compile time.</summary>
internal static class Overrides
{
    /// <summary>The method that runs when the target is called on an object of exactly the given type.</summary>
    public static IMethodSymbol Resolve(IMethodSymbol target, ITypeSymbol type)
    {
        IMethodSymbol slot = target.ContainingType.TypeKind == TypeKind.Interface
            ? type.FindImplementationForInterfaceMember(target.ConstructedFrom) as IMethodSymbol ?? target
            : target;
        IMethodSymbol found = type.SelfAndBases()
            .SelectMany(candidate => candidate.GetMembers(slot.Name).OfType<IMethodSymbol>())
            .FirstOrDefault(candidate => Replaces(candidate, slot)) ?? slot;
        return found.Arity == 0 ? found : found.ConstructedFrom.Construct([.. target.TypeArguments]);
    }

    /// <summary>
    /// Whether a member's name means another member in a derived type, where inherited code is written.
    /// </summary>
    public static bool IsHidden(ISymbol member, ITypeSymbol receiver) => receiver.SelfAndBases()
        .TakeWhile(type => !type.OriginalDefinition.Is(member.ContainingType.OriginalDefinition))
        .Any(type => type.BaseType is not null && !type.GetMembers(member.Name).IsEmpty);

    public static bool IsPossible(IMethodSymbol method) =>
        (method.IsVirtual || method.IsAbstract || method.IsOverride) && !method.IsSealed;

    public static bool Replaces(IMethodSymbol? method, IMethodSymbol target) => method is not null
        && (method.OriginalDefinition.Is(target.OriginalDefinition) || Replaces(method.OverriddenMethod, target));
}
