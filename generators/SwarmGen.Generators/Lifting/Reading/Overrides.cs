using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Does virtual dispatch at compile time.</summary>
internal static class Overrides
{
    /// <summary>The method that runs when the target is called on an object of exactly the given type.</summary>
    public static IMethodSymbol Resolve(IMethodSymbol target, ITypeSymbol type) => type.SelfAndBases()
        .SelectMany(candidate => candidate.GetMembers(target.Name).OfType<IMethodSymbol>())
        .FirstOrDefault(candidate => Replaces(candidate, target)) ?? target;

    public static bool Replaces(IMethodSymbol? method, IMethodSymbol target) => method is not null
        && (method.OriginalDefinition.Is(target.OriginalDefinition) || Replaces(method.OverriddenMethod, target));
}
