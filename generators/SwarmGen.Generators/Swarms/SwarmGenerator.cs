using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Reading;
using SwarmGen.Generators.Swarms.Traps;
using SwarmGen.Generators.Swarms.Writing;

namespace SwarmGen.Generators.Swarms;

/// <summary>
/// Turns each class marked <c>[Swarm]</c> into an optimiser, and gives each <c>[SwarmPart]</c> its kernels:
/// attributes, then a comparable model, then C#.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class SwarmGenerator : IIncrementalGenerator
{
    public const string ModelStep = "SwarmModel";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        Register(context, "Swarm", SwarmReader.Read, static model => (model.Shell, SwarmWriter.Write(model)));
        Register(context, "SwarmPart", PartReader.Read, static model => (model.Shell, PartWriter.Write(model)));
        foreach (string sign in UndeclaredSwarm.Signs)
        {
            context.RegisterSourceOutput(
                context.SyntaxProvider
                    .ForAttributeWithMetadataName(
                        $"SwarmGen.{sign}Attribute",
                        static (_, _) => true,
                        (target, _) => UndeclaredSwarm.Find(target, sign))
                    .Where(static diagnostic => diagnostic is not null),
                static (output, diagnostic) => output.ReportDiagnostic(diagnostic!.ToDiagnostic()));
        }
    }

    private static void Register<TModel>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<GeneratorAttributeSyntaxContext, CancellationToken, Outcome<TModel>> read,
        Func<TModel, (TypeShell Shell, string Code)> write)
        where TModel : class
    {
        IncrementalValuesProvider<Outcome<TModel>> readings = context.SyntaxProvider.ForAttributeWithMetadataName(
            $"SwarmGen.{attribute}Attribute",
            static (node, _) => node is TypeDeclarationSyntax,
            (target, cancellation) => read(target, cancellation).Within(target));

        context.RegisterSourceOutput(
            readings.SelectMany(static (reading, _) => reading.Diagnostics),
            static (output, diagnostic) => output.ReportDiagnostic(diagnostic.ToDiagnostic()));

        context.RegisterSourceOutput(
            readings.Select(static (reading, _) => reading.Model!)
                .Where(static model => model is not null)
                .WithTrackingName(attribute + "Model"),
            (output, model) =>
            {
                (TypeShell shell, string code) = write(model);
                output.AddSource($"{shell.FileStem}.{attribute}.g.cs", code);
            });
    }
}
