using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Model;
using SwarmGen.Generators.Swarms.Reading;
using SwarmGen.Generators.Swarms.Writing;

namespace SwarmGen.Generators.Swarms;

/// <summary>
/// Turns each class marked <c>[Swarm]</c> into an optimiser: attributes, then a comparable model, then C#.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class SwarmGenerator : IIncrementalGenerator
{
    public const string ModelStep = "SwarmModel";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<Outcome<SwarmModel>> readings =
            context.SyntaxProvider.ForAttributeWithMetadataName(
                "SwarmGen.SwarmAttribute",
                static (node, _) => node is TypeDeclarationSyntax,
                static (target, cancellation) => SwarmReader.Read(target, cancellation));

        context.RegisterSourceOutput(
            readings.SelectMany(static (reading, _) => reading.Diagnostics),
            static (output, diagnostic) => output.ReportDiagnostic(diagnostic.ToDiagnostic()));

        context.RegisterSourceOutput(
            readings.Select(static (reading, _) => reading.Model!)
                .Where(static model => model is not null)
                .WithTrackingName(ModelStep),
            static (output, model) => output.AddSource($"{model.Shell.FileStem}.Swarm.g.cs", SwarmWriter.Write(model)));
    }
}
