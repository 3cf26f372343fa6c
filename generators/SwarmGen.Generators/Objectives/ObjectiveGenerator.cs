using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Objectives;

/// <summary>Makes each <c>[Objective]</c> type an <c>IObjective</c> or <c>IMultiObjective</c>, with a twin.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class ObjectiveGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        context.WriteEach("Objective", Generate, static model => (model.Shell, model.Code));
        context.Report(context.FindInEach("Constraint", static target => FindStrayConstraint(target.TargetSymbol)));
    }

    private static Outcome<Model> Generate(GeneratorAttributeSyntaxContext target, CancellationToken cancellation)
    {
        var type = (INamedTypeSymbol)target.TargetSymbol;
        var host = new Host(target.SemanticModel.Compilation, type, cancellation) { IsExact = true };
        List<DiagnosticInfo> diagnostics = [];

        // The compiler reports an attribute on an interface, or one that another part of the type repeats.
        if (type.TypeKind == TypeKind.Interface
            || !ReferenceEquals(target.Attributes[0], type.Attribute("SwarmGen", "ObjectiveAttribute"))
            || TypeShell.Read(type, (TypeDeclarationSyntax)target.TargetNode, diagnostics) is not { } shell
            || new ObjectiveReader(host, diagnostics).Read(target.Attributes[0]) is not { } objective)
        {
            return new(null, [.. diagnostics]);
        }

        var lifter = new Lifter(host);
        string code = new ObjectiveWriter(lifter, objective).Write(shell);
        return new(new(shell, code), [.. diagnostics, .. lifter.Diagnostics]);
    }

    // An abstract class may hold constraints for the objectives that derive from it.
    private static DiagnosticInfo? FindStrayConstraint(ISymbol method) =>
        method is IMethodSymbol { MethodKind: MethodKind.Ordinary, ContainingType: var type }
            && (type is { IsAbstract: true, TypeKind: TypeKind.Class } || type.IsObjective)
            ? null
            : DiagnosticInfo.Create(
                ObjectiveDiagnostics.BadConstraint,
                method.Locations[0],
                method.Name,
                "be a method of an [Objective] type");

    // A twin depends on helpers anywhere in the compilation, so its text is what is compared between edits.
    internal sealed record Model(TypeShell Shell, string Code);
}
