using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Objectives;

/// <summary>A <c>[Constraint]</c> method. Only an equality has a tolerance.</summary>
internal sealed record Constraint(IMethodSymbol Method, double? Tolerance);

/// <summary>What an <c>[Objective]</c> type declares.</summary>
internal sealed record ObjectiveDeclaration(
    INamedTypeSymbol Type, IMethodSymbol Evaluate, IReadOnlyList<Constraint> Constraints, bool? Lift)
{
    /// <summary>Whether it fills a span with several objectives, and so is an <c>IMultiObjective</c>.</summary>
    public bool HasOutputs => Evaluate.ReturnsVoid;
}
