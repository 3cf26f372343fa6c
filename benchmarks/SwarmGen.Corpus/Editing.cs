using System.Diagnostics;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SwarmGen.Corpus;

/// <summary>Times the generators as an editor runs them, on a project that holds the corpus twice.</summary>
internal sealed class Editing
{
    private const int WarmUps = 30;
    private const int Repeats = 21;

    private const string Usings = "global using System; global using System.Collections.Generic;"
        + "global using System.Linq; global using SwarmGen;";

    private static readonly CSharpParseOptions Parsing =
        new CSharpParseOptions().WithFeatures([new("InterceptorsNamespaces", "SwarmGen.Generated")]);

    private Compilation _project;
    private GeneratorDriver _driver;

    private Editing(IEnumerable<string> sources)
    {
        string[] libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        _project = CSharpCompilation.Create(
            "Edited",
            sources.Append(Usings).Select((text, i) => CSharpSyntaxTree.ParseText(text, Parsing, $"{i}.cs")),
            libraries.Where(path => Path.GetFileName(path).Split('.') is ["System", ..] or ["SwarmGen", "dll"])
                .Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));
        IEnumerable<ISourceGenerator> generators = Assembly.Load("SwarmGen.Generators").GetTypes()
            .Where(type => type.IsAssignableTo(typeof(IIncrementalGenerator)))
            .Select(type => ((IIncrementalGenerator)Activator.CreateInstance(type)!).AsSourceGenerator());
        _driver = CSharpGeneratorDriver.Create(generators, parseOptions: Parsing).RunGenerators(_project);
    }

    public static void Report()
    {
        Assembly self = typeof(Editing).Assembly;
        string[] corpus = [.. self.GetManifestResourceNames().Select(name => Read(self, name).Replace("[Objective]", ""))];
        string[] twice = [.. corpus, .. corpus.Select(text => text.Replace("SwarmGen.Corpus", "SwarmGen.Copy"))];
        var lambdas = new Editing(twice);
        var none = new Editing(twice.Select(text => text.Replace(".Inequality(", ".Keep(").Replace(".Minimize(", ".Keep(")));

        Console.WriteLine($"The generators write {lambdas._driver.GetRunResult().GeneratedTrees.Length} files. Median:");
        Print("an edit to a lambda", lambdas.Time("return 1e10;", i => $"return 1e10 + {i};"));
        Print("an edit to a helper", lambdas.Time("0.33267", i => $"0.33267{i}"));
        Print("a new class", lambdas.Time("internal static class Data", i => $"class New{i}; internal static class Data"));
        Print("an edit with no lambda in the project", none.Time("return 1e10;", i => $"return 1e10 + {i};"));
        Print("a new global using, which lifts all again", lambdas.Time(Usings, i => $"{Usings} global using N{i} = int;", 3));

        static void Print(string edit, TimeSpan time) => Console.WriteLine($"  {edit,-44}{time.TotalMilliseconds:F1} ms");
    }

    private static string Read(Assembly assembly, string resource)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd();
    }

    private TimeSpan Time(string old, Func<int, string> replacement, int edits = WarmUps + Repeats)
    {
        SyntaxTree tree = _project.SyntaxTrees.First(file => file.ToString().Contains(old));
        string original = tree.ToString();
        List<TimeSpan> times = [];
        for (int i = 0; i < edits; i++)
        {
            SyntaxTree edited = CSharpSyntaxTree.ParseText(original.Replace(old, replacement(i)), Parsing, tree.FilePath);
            (_project, tree) = (_project.ReplaceSyntaxTree(tree, edited), edited);
            long start = Stopwatch.GetTimestamp();
            _driver = _driver.RunGenerators(_project);
            times.Add(Stopwatch.GetElapsedTime(start));
        }

        TimeSpan[] last = [.. times.TakeLast(Repeats).Order()];
        return last[last.Length / 2];
    }
}
