using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lambdas.Reading;
using SwarmGen.Generators.Lambdas.Writing;

namespace SwarmGen.Generators.Lambdas;

/// <summary>Lifts the lambdas and method groups that are passed to SwarmGen, and intercepts those calls.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class LambdaGenerator : IIncrementalGenerator
{
    /// <summary>The name of the pipeline step that yields each function's file.</summary>
    public const string FilesStep = "LambdaFiles";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<EquatableArray<string>> names = context.CompilationProvider
            .Combine(context.AnalyzerConfigOptionsProvider.Select(static (options, _) => Project.HasOptedOut(options)))
            .Select(static (input, _) => input.Right ? [] : EntryPoints.AssembliesOf(input.Left))
            .Select(static (assemblies, _) => EntryPoints.NamesIn(assemblies));

        // Only a file that has changed is searched again, and nothing is bound unless one has a likely call.
        IncrementalValueProvider<ImmutableArray<InvocationExpressionSyntax>> calls = context.CompilationProvider
            .SelectMany(static (compilation, _) => compilation.SyntaxTrees)
            .Combine(names)
            .SelectMany(static (input, cancellation) => LikelyCalls.In(input.Left, input.Right, cancellation))
            .Collect();

        IncrementalValueProvider<ImmutableArray<string?>> standIns = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                "SwarmGen.SwarmAttribute", static (node, _) => node is ClassDeclarationSyntax, SwarmStandIn.Write)
            .Collect();

        IncrementalValuesProvider<Outcome<GeneratedFile>> outcomes = calls.Combine(standIns)
            .Combine(context.CompilationProvider)
            .SelectMany(static (input, cancellation) =>
                Generate(input.Right, input.Left.Left, input.Left.Right, cancellation));

        context.RegisterSourceOutput(
            outcomes.Select(static (outcome, _) => outcome.Model)
                .Where(static file => file is not null)
                .WithTrackingName(FilesStep),
            static (output, file) => output.AddSource(file!.Name, file.Text));
        context.RegisterSourceOutput(
            outcomes.SelectMany(static (outcome, _) => outcome.Diagnostics),
            static (output, diagnostic) => output.ReportDiagnostic(diagnostic.ToDiagnostic()));
    }

    private static IEnumerable<Outcome<GeneratedFile>> Generate(
        Compilation compilation,
        ImmutableArray<InvocationExpressionSyntax> likely,
        ImmutableArray<string?> standIns,
        CancellationToken cancellation)
    {
        if (likely.IsEmpty)
        {
            return [];
        }

        var options = (CSharpParseOptions)likely[0].SyntaxTree.Options;
        compilation = compilation.AddSyntaxTrees(
            standIns.OfType<string>().Select(text => CSharpSyntaxTree.ParseText(text, options)));
        var reader = new CallReader(compilation, cancellation);
        CallSite[] calls = [.. likely.Select(reader.Read).OfType<CallSite>()];
        if (Project.MissingStep(options) is { } step)
        {
            return calls.Select(call =>
                new Outcome<GeneratedFile>(null, [DiagnosticInfo.Create(LambdaDiagnostics.NotSetUp, call.At, step)]));
        }

        var names = new FileNames();
        return
        [
            .. calls.GroupBy(call => call.Function, SymbolEqualityComparer.Default)
                .Select(group => TwinFile.Write(compilation, [.. group], names, cancellation)
                    .Within(compilation, group.First().At)),
        ];
    }
}
