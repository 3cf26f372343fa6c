using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SwarmGen.Generators.Swarms;

/// <summary>A partial method that every swarm is offered. The names are those of the runtime's <c>Hooks</c>.</summary>
internal sealed record Hook(string Name, string Summary)
{
    /// <summary>Whether a class may have an ordinary member of this name, which then stays its own.</summary>
    public bool YieldsName { get; private init; }

    public static IReadOnlyList<Hook> All { get; } =
    [
        new("OnPrepare", "Runs once. Check parameters and allocate state here."),
        new("OnPlace", "Runs after the particles are scattered for a fresh start, and may place them differently."),
        new("OnStart", "Runs before a run's first evaluation, on a warm start too."),
        new("BeforeMove", "Runs before each move, and before its coefficients are read."),
        new("AfterMove", "Runs between each move and its evaluation, and may lend scores."),
        new("BeforeUpdate", "Runs when the scores are in, before they replace any best.") { YieldsName = true },
        new("AfterUpdate", "Runs after the bests are updated, in generation 0 too."),
    ];

    /// <summary>Whether a member of a hook's name could not stand beside the hook.</summary>
    public static bool Clashes(ISymbol member) =>
        member is not IMethodSymbol method || method is { Arity: 0, Parameters: [] };

    public bool IsImplementedBy(INamedTypeSymbol type) => type.GetMembers(Name)
        .SelectMany(static member => member.DeclaringSyntaxReferences)
        .Select(static reference => reference.GetSyntax())
        .Any(static syntax => syntax is MethodDeclarationSyntax { ParameterList.Parameters.Count: 0 } method
            && method.Modifiers.Any(SyntaxKind.PartialKeyword));
}
