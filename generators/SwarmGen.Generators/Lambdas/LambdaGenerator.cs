using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lambdas.Caching;
using SwarmGen.Generators.Lambdas.Reading;
using SwarmGen.Generators.Lambdas.Writing;

namespace SwarmGen.Generators.Lambdas;

/// <summary>Lifts the lambdas and method groups that are passed to SwarmGen, and intercepts those calls.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class LambdaGenerator : IIncrementalGenerator
{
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

        var cache = new CallCache();
        IncrementalValueProvider<Output> outputs = calls.Combine(standIns)
            .Combine(context.CompilationProvider)
            .Select((input, cancellation) =>
                Generate(input.Right, input.Left.Left, input.Left.Right, cache, cancellation));

        context.RegisterSourceOutput(
            outputs.SelectMany(static (all, _) => all.Files),
            static (output, file) => output.AddSource(file.Name, file.Text));
        context.Report(outputs.SelectMany(static (all, _) => all.Diagnostics));
    }

    private static Output Generate(
        Compilation compilation,
        ImmutableArray<InvocationExpressionSyntax> likely,
        ImmutableArray<string?> standIns,
        CallCache cache,
        CancellationToken cancellation)
    {
        if (likely.IsEmpty)
        {
            return new([], []);
        }

        CallLifter? lifter = null;
        LiftedCall[] calls = cache.Update(compilation, likely, Lift, cancellation);
        Dictionary<Location, InvocationExpressionSyntax> syntaxAt = likely.ToDictionary(call => call.GetLocation());
        var names = new FileNames();
        IEnumerable<GeneratedFile> files = calls.Where(call => call.Twin is not null)
            .GroupBy(call => (call.Twin!.Function, call.Twin.Class))
            .Select(sharing => TwinFile.Write([.. sharing], names, call => AttributeOf(syntaxAt[call.At])));
        return new([.. files], [.. calls.SelectMany(call => call.Diagnostics).Distinct()]);

        LiftedCall Lift(InvocationExpressionSyntax call)
        {
            var options = (CSharpParseOptions)call.SyntaxTree.Options;
            IEnumerable<SyntaxTree> added =
                standIns.OfType<string>().Select(text => CSharpSyntaxTree.ParseText(text, options));
            return (lifter ??= new CallLifter(compilation.AddSyntaxTrees(added), cancellation)).Lift(call);
        }

        string AttributeOf(InvocationExpressionSyntax call) => compilation.GetSemanticModel(call.SyntaxTree)
            .GetInterceptableLocation(call, cancellation)!.GetInterceptsLocationAttributeSyntax();
    }

    private sealed record Output(GeneratedFile[] Files, DiagnosticInfo[] Diagnostics);
}
