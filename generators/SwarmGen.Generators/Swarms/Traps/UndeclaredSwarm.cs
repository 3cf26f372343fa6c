using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Reading;

namespace SwarmGen.Generators.Swarms.Traps;

/// <summary>Finds a class that has a swarm's attributes, and lacks <c>[Swarm]</c>.</summary>
internal static class UndeclaredSwarm
{
    /// <summary>
    /// The attributes that give it away. Only the first that a class has, in this order, is reported.
    /// </summary>
    public static IReadOnlyList<string> Signs { get; } = ["Attract", "Inertia", "Term", "Sample", "Kernel"];

    public static DiagnosticInfo? Find(GeneratorAttributeSyntaxContext target, string sign)
    {
        INamedTypeSymbol? type = target.TargetSymbol as INamedTypeSymbol ?? target.TargetSymbol.ContainingType;
        if (type is null || Marked([type], "Swarm").Any())
        {
            return null;
        }

        // A swarm inherits methods from an abstract class, but not that class's attributes.
        bool methodsCount = !type.IsAbstract && !Marked([type], "SwarmPart").Any();
        ISymbol[] symbols = [type, .. methodsCount ? type.GetMembers() : []];
        return Signs.SelectMany(name => Marked(symbols, name)).FirstOrDefault() is AttributeData first
            && Argument.LocationOf(first) == Argument.LocationOf(target.Attributes[0])
                ? DiagnosticInfo.Create(
                    TrapDiagnostics.Undeclared,
                    Argument.LocationOf(first),
                    sign,
                    type.Name,
                    sign == "Kernel" ? "[Swarm] or [SwarmPart]" : "[Swarm]")
                : null;
    }

    private static IEnumerable<AttributeData> Marked(IEnumerable<ISymbol> symbols, string name) =>
        symbols.SelectMany(static symbol => symbol.GetAttributes())
            .Where(attribute => ClassScope.Is(attribute.AttributeClass, name + "Attribute"));
}
