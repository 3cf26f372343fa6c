using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SwarmGen.Generators.Tests.Support;

/// <summary>How a library reaches the compiler: from a package, from a project's build, or in an IDE.</summary>
public enum Passing
{
    Assembly,
    ReferenceAssembly,
    Compilation,
}

/// <summary>What a consumer's project file says. By default it takes the package, and builds in Release.</summary>
internal sealed record ProjectSetup
{
    public string Name { get; init; } = $"Consumer{Guid.NewGuid():N}";

    public bool IsProgram { get; init; }

    public IReadOnlyList<string> Usings { get; init; } = ["System", "SwarmGen"];

    public bool IsDebug { get; init; }

    /// <summary>Whether the program runs too briefly to be worth optimising, and can be unloaded after.</summary>
    public bool IsDisposable { get; init; }

    public LanguageVersion Language { get; init; } = LanguageVersion.CSharp14;

    public string InterceptorsNamespaces { get; init; } = "Other;SwarmGen.Generated";

    public string? LiftLambdas { get; init; }

    public IReadOnlyList<GeneratorRun> Libraries { get; init; } = [];

    public Passing Passing { get; init; }

    public IReadOnlyList<MetadataReference> Files { get; init; } = [];

    /// <summary>The <c>extern alias</c> through which alone the libraries are reached.</summary>
    public string? Alias { get; init; }

    public IReadOnlyList<IIncrementalGenerator> OtherGenerators { get; init; } = [];

    public CSharpParseOptions Parsing => new CSharpParseOptions(Language, DocumentationMode.Diagnose)
        .WithFeatures([new("InterceptorsNamespaces", InterceptorsNamespaces)]);

    public AnalyzerConfigOptionsProvider Properties => new Provider(new Options(LiftLambdas));

    public IEnumerable<MetadataReference> References => Files.Concat(Libraries.Select(ReferenceTo))
        .Select(reference => Alias is null ? reference : reference.WithAliases([Alias]));

    private MetadataReference ReferenceTo(GeneratorRun library) => Passing == Passing.Compilation
        ? library.Output.ToMetadataReference()
        : MetadataReference.CreateFromImage(library.Emit(isReference: Passing == Passing.ReferenceAssembly));

    private sealed class Provider(AnalyzerConfigOptions options) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions => options;

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => options;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => options;
    }

    private sealed class Options(string? liftLambdas) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            (value = key == "build_property.SwarmGenLiftLambdas" ? liftLambdas : null) is not null;
    }
}
