using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Objectives;

/// <summary>What can be wrong with the declaration of an objective or a constraint.</summary>
internal static class ObjectiveDiagnostics
{
    public static readonly DiagnosticDescriptor NoEvaluate = new(
        "SWARM103",
        "An objective needs an Evaluate method",
        "Give '{0}' a method 'double Evaluate(ReadOnlySpan<double> x)', or 'void Evaluate(ReadOnlySpan<double> x, "
            + "Span<double> f)' for several objectives, and do not implement the interface's 'Evaluate' explicitly",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor WrongKindOfType = new(
        "SWARM104",
        "An objective cannot be static or a ref struct",
        "Remove the '{1}' modifier from '{0}', so that it can implement IObjective",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MutableStruct = new(
        "SWARM105",
        "A struct objective should be readonly",
        "Make '{0}' readonly, or a class: it is passed by value, so changes to it would be lost",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadConstraint = new(
        "SWARM106",
        "The constraint is not valid",
        "The constraint '{0}' must {1}",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);
}
