using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Tests.Support;

/// <summary>Source text put through every generator, as in a strict consumer's build.</summary>
internal sealed class GeneratorRun
{
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is "SwarmGen.dll" or "netstandard.dll"
                || Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly GeneratorDriver _driver;
    private readonly ProjectSetup _setup;

    private GeneratorRun(GeneratorDriver driver, Compilation input, ProjectSetup setup)
    {
        _setup = setup;
        Input = input;
        _driver = driver.RunGeneratorsAndUpdateCompilation(
            input, out Compilation output, out ImmutableArray<Diagnostic> reported);
        Output = output;
        Diagnostics = reported;
        Assert.All(Results, result => Assert.Null(result.Exception));
    }

    public Compilation Input { get; }

    public Compilation Output { get; }

    /// <summary>What the generators reported.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    public ImmutableArray<GeneratorRunResult> Results => _driver.GetRunResult().Results;

    public string GeneratedText => string.Concat(Results.SelectMany(r => r.GeneratedSources).Select(s => s.SourceText));

    /// <summary>The compiler's own errors, and its warnings in generated files.</summary>
    public IEnumerable<Diagnostic> CompilerComplaints => Output.GetDiagnostics().Where(IsComplaint);

    /// <summary>Compiles one file per source, with <c>System</c> and <c>SwarmGen</c> imported.</summary>
    public static GeneratorRun Of(params string[] sources) => Of(new ProjectSetup(), sources);

    /// <inheritdoc cref="Of(string[])"/>
    public static GeneratorRun Of(ProjectSetup setup, params string[] sources)
    {
        IEnumerable<ISourceGenerator> generators = typeof(CodeWriter).Assembly.GetTypes()
            .Where(type => type.IsAssignableTo(typeof(IIncrementalGenerator)))
            .Select(type => (IIncrementalGenerator)Activator.CreateInstance(type)!)
            .Concat(setup.OtherGenerators)
            .Select(generator => generator.AsSourceGenerator());
        var driver = CSharpGeneratorDriver.Create(
            generators,
            parseOptions: setup.Parsing,
            optionsProvider: setup.Properties,
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));
        var options = new CSharpCompilationOptions(
            setup.IsProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: setup.IsDebug ? OptimizationLevel.Debug : OptimizationLevel.Release,
            warningLevel: 9999,
            concurrentBuild: false,
            nullableContextOptions: NullableContextOptions.Enable);
        IEnumerable<SyntaxTree> trees = sources
            .Append(string.Join(' ', setup.Usings.Select(name => $"global using {name};")))
            .Select((source, file) => Parse(source, file, setup));
        var compilation = CSharpCompilation.Create(setup.Name, trees, [.. References, .. setup.References], options);
        return new GeneratorRun(driver, compilation, setup);
    }

    /// <summary>Runs the generators again after one file has changed, keeping their caches.</summary>
    public GeneratorRun Edit(int file, string source) =>
        new(_driver, Input.ReplaceSyntaxTree(Input.SyntaxTrees.ElementAt(file), Parse(source, file, _setup)), _setup);

    /// <summary>Requires a clean build, and gives its image.</summary>
    public byte[] Emit(bool isReference = false)
    {
        using var image = new MemoryStream();
        var options = new EmitOptions(metadataOnly: isReference, includePrivateMembers: !isReference);
        Compilation built = _setup.IsDisposable
            ? Output.WithOptions(Output.Options.WithOptimizationLevel(OptimizationLevel.Debug))
            : Output;
        Diagnostic[] complaints = [.. built.Emit(image, options: options).Diagnostics.Where(IsComplaint)];
        Assert.True(complaints.Length == 0, string.Join("\n", complaints.Select(complaint => complaint.ToString())));
        return image.ToArray();
    }

    /// <summary>Requires a clean build, and loads it beside the projects that it references.</summary>
    public Assembly Load()
    {
        var context = new AssemblyLoadContext(_setup.Name, _setup.IsDisposable);
        foreach (GeneratorRun library in _setup.Libraries)
        {
            context.LoadFromStream(new MemoryStream(library.Emit()));
        }

        return context.LoadFromStream(new MemoryStream(Emit()));
    }

    /// <summary>The source text that a diagnostic underlines.</summary>
    public static string TextAt(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan);

    private bool IsComplaint(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error
        || (diagnostic.Severity == DiagnosticSeverity.Warning
            && !Input.SyntaxTrees.Contains(diagnostic.Location.SourceTree));

    private static SyntaxTree Parse(string source, int file, ProjectSetup setup) =>
        CSharpSyntaxTree.ParseText(source, setup.Parsing, $"File{file}.cs");
}
