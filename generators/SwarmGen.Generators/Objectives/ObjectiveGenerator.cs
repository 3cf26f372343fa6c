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
    /// <summary>The name of the pipeline step that yields each type's file.</summary>
    public const string FilesStep = "ObjectiveFiles";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // A twin depends on helpers anywhere in the compilation, so its text is the model that is compared.
        var outcomes = context.SyntaxProvider.ForAttributeWithMetadataName(
            "SwarmGen.ObjectiveAttribute",
            static (node, _) => node is TypeDeclarationSyntax and not InterfaceDeclarationSyntax,
            static (target, cancellation) => Generate(target, cancellation).Within(target));
        context.RegisterSourceOutput(
            outcomes.Select(static (outcome, _) => outcome.Model)
                .Where(static file => file is not null)
                .WithTrackingName(FilesStep),
            static (output, file) => output.AddSource(file!.Name, file.Text));
        context.RegisterSourceOutput(outcomes.SelectMany(static (outcome, _) => outcome.Diagnostics), Report);

        IncrementalValuesProvider<DiagnosticInfo?> strays = context.SyntaxProvider.ForAttributeWithMetadataName(
            "SwarmGen.ConstraintAttribute",
            static (_, _) => true,
            static (target, _) => FindStrayConstraint(target.TargetSymbol));
        context.RegisterSourceOutput(strays, Report);
    }

    private static void Report(SourceProductionContext output, DiagnosticInfo? diagnostic)
    {
        if (diagnostic is not null)
        {
            output.ReportDiagnostic(diagnostic.ToDiagnostic());
        }
    }

    private static Outcome<GeneratedFile> Generate(
        GeneratorAttributeSyntaxContext target, CancellationToken cancellation)
    {
        var type = (INamedTypeSymbol)target.TargetSymbol;
        var host = new Host(target.SemanticModel.Compilation, type, cancellation) { IsExact = true };
        List<DiagnosticInfo> diagnostics = [];

        // The compiler reports an attribute that is repeated on another part; the type still gets one file.
        if (!ReferenceEquals(target.Attributes[0], type.Attribute("SwarmGen", "ObjectiveAttribute"))
            || TypeShell.Read(type, (TypeDeclarationSyntax)target.TargetNode, diagnostics) is not { } shell
            || new ObjectiveReader(host, diagnostics).Read(target.Attributes[0]) is not { } objective)
        {
            return new(null, [.. diagnostics]);
        }

        var lifter = new Lifter(host);
        string text = new ObjectiveWriter(lifter, objective).Write(shell);
        var file = new GeneratedFile($"{shell.FileStem}.Objective.g.cs", text);
        return new(file, [.. diagnostics, .. lifter.Diagnostics]);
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
}
