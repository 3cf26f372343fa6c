using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SwarmGen.Generators.Common;

/// <summary>The steps that the generators share. An attribute goes by its short name, such as <c>Swarm</c>.</summary>
internal static class Pipeline
{
    /// <summary>The name of the step that yields the model of each type with an attribute.</summary>
    public static string ModelStep(string attribute) => attribute + "Model";

    extension(IncrementalGeneratorInitializationContext context)
    {
        /// <summary>Gives each type with an attribute a file, written anew only when its model changes.</summary>
        public void WriteEach<TModel>(
            string attribute,
            Func<GeneratorAttributeSyntaxContext, CancellationToken, Outcome<TModel>> read,
            Func<TModel, (TypeShell Shell, string Code)> write)
            where TModel : class
        {
            IncrementalValuesProvider<Outcome<TModel>> outcomes = context.SyntaxProvider.ForAttributeWithMetadataName(
                FullName(attribute),
                static (node, _) => node is TypeDeclarationSyntax,
                (target, cancellation) => read(target, cancellation).Within(target));

            context.Report(outcomes.SelectMany(static (outcome, _) => outcome.Diagnostics));
            context.RegisterSourceOutput(
                outcomes.Select(static (outcome, _) => outcome.Model!)
                    .Where(static model => model is not null)
                    .WithTrackingName(ModelStep(attribute)),
                (output, model) =>
                {
                    (TypeShell shell, string code) = write(model);
                    output.AddSource($"{shell.FileStem}.{attribute}.g.cs", code);
                });
        }

        /// <summary>What a function finds in each symbol with an attribute, where it finds anything.</summary>
        public IncrementalValuesProvider<T> FindInEach<T>(
            string attribute, Func<GeneratorAttributeSyntaxContext, T?> find)
            where T : class => context.SyntaxProvider
            .ForAttributeWithMetadataName(FullName(attribute), static (_, _) => true, (target, _) => find(target)!)
            .Where(static found => found is not null);

        public void Report(IncrementalValuesProvider<DiagnosticInfo> diagnostics) => context.RegisterSourceOutput(
            diagnostics, static (output, diagnostic) => output.ReportDiagnostic(diagnostic.ToDiagnostic()));
    }

    private static string FullName(string attribute) => $"SwarmGen.{attribute}Attribute";
}
