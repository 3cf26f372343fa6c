using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using SwarmGen.Algorithms;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Algorithms;

/// <summary>The library's algorithms have no privilege: a user could have written each of them.</summary>
public sealed class PublicLanguageTests
{
    private static readonly string Runtime = Path.Combine(Repository.Root, "src", "SwarmGen");
    private static readonly string Folder = Path.Combine(Runtime, "Algorithms");

    // AutoSwarm is no declaration, but a schedule over them.
    private static readonly string[] Declarations =
        [.. SourcesIn(Folder).Where(path => Path.GetFileNameWithoutExtension(path) != nameof(AutoSwarm))];

    private static readonly Type[] Algorithms =
    [
        .. typeof(Pso).Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(SwarmOptimizer)) && type != typeof(ParetoOptimizer)),
    ];

    [Fact]
    public void The_algorithms_compile_in_another_assembly_and_run_alike()
    {
        // The copy moves out of the library's namespace, so that no name in it can fall back on the original.
        IEnumerable<string> copies = Declarations
            .Select(path => File.ReadAllText(path).Replace("namespace SwarmGen.Algorithms", "namespace Outside"));
        var run = GeneratorRun.Of([.. copies, "global using System.Collections.Generic; global using System.Linq;"]);

        Assert.Empty(run.Diagnostics);
        Assembly outside = run.Load();
        Assert.All(
            Algorithms.Where(type => !type.IsAbstract && type != typeof(AutoSwarm)),
            type => Assert.Equal(Solve(type), Solve(outside.GetType($"Outside.{type.Name}", throwOnError: true)!)));
    }

    [Fact]
    public void The_algorithms_leave_the_compiler_services_to_generated_code() =>
        Assert.DoesNotContain(Declarations, path => File.ReadAllText(path).Contains("SwarmGen.CompilerServices"));

    [Fact]
    public void The_engine_and_the_generator_name_no_algorithm()
    {
        // These choose algorithms for their callers, as Swarm.Minimize does, or read a format that had no names.
        var choosers = new Regex(@"[\\/]((Auto|Fitting)[\\/]|Refinement\.cs|Format1\.cs)");
        IEnumerable<string> engine = Directory.GetDirectories(Runtime).Where(folder => folder != Folder)
            .Append(Path.Combine(Repository.Root, "generators"))
            .SelectMany(SourcesIn)
            .Where(path => !choosers.IsMatch(Path.GetRelativePath(Repository.Root, path)));
        var name = new Regex($@"\b({string.Join('|', Algorithms.Select(type => type.Name))}|SwarmGen\.Algorithms)\b");

        Assert.Matches(name, Code(Path.Combine(Folder, "Pso.cs")));
        Assert.Contains(engine, path => Path.GetFileName(path) == "SwarmOptimizer.cs");
        Assert.DoesNotContain(engine, path => name.IsMatch(Code(path)));
    }

    private static IEnumerable<string> SourcesIn(string folder) =>
        Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Where(path => !Regex.IsMatch(Path.GetRelativePath(Repository.Root, path), @"[\\/](obj|bin)[\\/]"));

    /// <summary>A file's names and literals, without its comments.</summary>
    private static string Code(string path) =>
        string.Join(' ', SyntaxFactory.ParseTokens(File.ReadAllText(path)).Select(token => token.Text))
            .Replace(" . ", ".");

    private static double[] Solve(Type algorithm)
    {
        var options = new SwarmOptions { Seed = 3, MaxGenerations = 30 };
        using var swarm = (SwarmOptimizer)Activator.CreateInstance(algorithm, SearchSpace.Uniform(4, -5, 5), options)!;
        swarm.Minimize(new SwarmGen.Objectives.Rastrigin());
        return swarm.BestPosition.ToArray();
    }
}
