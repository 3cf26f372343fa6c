using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Lifting.Reading;

namespace SwarmGen.Generators.Objectives;

/// <summary>Points from a lambda that could be lifted to <c>[Objective]</c>.</summary>
/// <remarks>A generator could not do this: it cannot bind a call on a swarm whose base class it generates.</remarks>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class LambdaAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [ObjectiveDiagnostics.LiftableLambda];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Analyze, OperationKind.AnonymousFunction);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        var lambda = (IAnonymousFunctionOperation)context.Operation;
        if (lambda.Parent?.Parent is IArgumentOperation { Parameter: { Name: "objective" } parameter }
            && parameter.ContainingAssembly?.Name == "SwarmGen"
            && KnownMembers.TakesPoint(lambda.Symbol)
            && new Lifter(context.Compilation, lambda.Symbol.ContainingType, context.CancellationToken)
                .WouldLiftWhole(lambda))
        {
            Location location = lambda.Syntax.GetLocation();
            context.ReportDiagnostic(Diagnostic.Create(ObjectiveDiagnostics.LiftableLambda, location));
        }
    }
}
