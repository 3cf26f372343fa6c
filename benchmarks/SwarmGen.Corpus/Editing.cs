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
        const string Line = "return 1e10", Class = "internal static class Data";
        Assembly self = typeof(Editing).Assembly;
        string[] corpus = [.. self.GetManifestResourceNames().Select(name => Read(self, name))];
        string[] twice = [.. corpus, .. corpus.Select(text => text.Replace("SwarmGen.Corpus", "SwarmGen.Copy"))];
        Editing full = new(twice);
        Editing none = new(twice.Select(text => text.Replace(".Inequality(", ".Keep(").Replace("Minimize(", "Keep(")));

        Console.WriteLine($"With {full._driver.GetRunResult().GeneratedTrees.Length} twins, the generators take:");
        Print("after an edit to a lambda", full.Time(Line, i => $"{Line} + {i}"));
        Print("after an edit to a helper", full.Time("0.33267", i => $"0.33267{i}"));
        Print("after a new class", full.Time(Class, i => $"class New{i}; {Class}"));
        Print("to lift them all again", full.Time(Usings, i => $"{Usings} global using N{i} = int;", edits: 3));
        Print("with no lambda at all", none.Time(Line, i => $"{Line} + {i}"));

        static void Print(string edit, TimeSpan time) =>
            Console.WriteLine($"  {edit,-30}{time.TotalMilliseconds:F1} ms");
    }

    private static string Read(Assembly assembly, string resource)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd().Replace("[Objective]", "");
    }

    /// <summary>The median of the last edits.</summary>
    private TimeSpan Time(string old, Func<int, string> replacement, int edits = WarmUps + Repeats)
    {
        SyntaxTree tree = _project.SyntaxTrees.First(file => file.ToString().Contains(old));
        string original = tree.ToString();
        List<TimeSpan> times = [];
        for (int i = 0; i < edits; i++)
        {
            SyntaxTree edited =
                CSharpSyntaxTree.ParseText(original.Replace(old, replacement(i)), Parsing, tree.FilePath);
            (_project, tree) = (_project.ReplaceSyntaxTree(tree, edited), edited);
            long start = Stopwatch.GetTimestamp();
            _driver = _driver.RunGenerators(_project);
            times.Add(Stopwatch.GetElapsedTime(start));
        }

        TimeSpan[] last = [.. times.TakeLast(Repeats).Order()];
        return last[last.Length / 2];
    }
}
