using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Objectives;

/// <summary>Quiets the advice to make the methods of an objective that has no data static.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class InstanceMethodSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor MarkAsStatic =
        new("SWARM190", "CA1822", "The method stands for a member of IObjective.");

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions => [MarkAsStatic];

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree
                && tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan) is var node
                && context.GetSemanticModel(tree).GetDeclaredSymbol(node) is IMethodSymbol method
                && method.ContainingType.IsObjective
                && (method.Name == "Evaluate" || method.Attribute("SwarmGen", "ConstraintAttribute") is not null))
            {
                context.ReportSuppression(Suppression.Create(MarkAsStatic, diagnostic));
            }
        }
    }
}
