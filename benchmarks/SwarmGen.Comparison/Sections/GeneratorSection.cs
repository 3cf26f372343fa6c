using System.Diagnostics;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>The generators' time on a large project: in a compiler that has just started, and after an edit.</summary>
internal sealed class GeneratorSection() : Section("generator")
{
    private const int Rounds = 5;
    private const int WarmUpEdits = 40;
    private const string Cold = "A new compiler process";
    private const string Seconds = "Generators' time";
    private const string Files = "Types generated";

    private static readonly Assembly Generators = Assembly.Load("SwarmGen.Generators");

    private static readonly string[] References =
    [
        typeof(Swarm).Assembly.Location,
        .. Directory.EnumerateFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
            .Where(path => !path.EndsWith(".Native.dll", StringComparison.Ordinal)),
    ];

    public override InstructionSet[] InstructionSets => [InstructionSet.Current];

    public override IEnumerable<Reading> Measure()
    {
        string[] sources = LargeProject.Sources();
        Tool compiler = CompilerFor(sources);
        CSharpCompilation project = CSharpCompilation.Create(
            nameof(LargeProject),
            sources.Select(source => CSharpSyntaxTree.ParseText(source)),
            References.Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.DynamicallyLinkedLibrary));
        Reading cold = Reading.Of(Cold, Seconds, [.. Enumerable.Range(0, Rounds).Select(_ => TimeCold(compiler))]);
        GeneratorDriver driver = CreateDriver().RunGenerators(project);
        return
        [
            cold,
            new(Cold, Files, driver.GetRunResult().GeneratedTrees.Length),
            .. TimeEdit("An edit to one declaration", driver, project, file: 0, LargeProject.Declaration(0, edit: 1)),
            .. TimeEdit("An edit to one objective", driver, project, file: 1, LargeProject.Objective(0, edit: 1)),
        ];
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table("When", Seconds, Files);
        foreach (string work in results[0].Works)
        {
            (Reading time, double files) = (results[0][work, Seconds], results[0][work, Files].Amount);
            table.Add(work, Time(time), $"{files}");
        }

        return table;
    }

    // The SDK's own compiler is precompiled, as the one in this process is not, so only it gives a true cold time.
    private static Tool CompilerFor(string[] sources)
    {
        string folder = Directory.CreateDirectory(Path.Combine(Tool.Scratch, "large-project")).FullName;
        string[] files = [.. sources.Select((_, index) => Path.Combine(folder, $"File{index}.cs"))];
        foreach ((string file, string source) in files.Zip(sources))
        {
            File.WriteAllText(file, source);
        }

        string compiler = typeof(GeneratorSection).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(metadata => metadata.Key == "Compiler").Value!;
        return new(
            Tool.Dotnet,
            [
                compiler, "-nologo", "-target:library", "-out:large-project.dll", "-reportanalyzer",
                "-preferreduilang:en", $"-analyzer:{Generators.Location}",
                .. References.Select(path => $"-reference:{path}"), .. files,
            ])
        {
            Environment = { ["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1" },
        };
    }

    // The compiler reports "Total generator execution time: 0.5 seconds."
    private static double TimeCold(Tool compiler) =>
        Tool.Numbers(compiler.Run().Split("Total generator execution time: ")[1].Split(' ')[0])[0];

    private static CSharpGeneratorDriver CreateDriver() => CSharpGeneratorDriver.Create(
        Generators.GetTypes().Where(type => type.IsAssignableTo(typeof(IIncrementalGenerator)))
            .Select(type => ((IIncrementalGenerator)Activator.CreateInstance(type)!).AsSourceGenerator()),
        driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    private static Reading[] TimeEdit(string work, GeneratorDriver driver, Compilation project, int file, string source)
    {
        List<double> seconds = [];
        GeneratorDriver after = driver;
        for (int round = 0; round < WarmUpEdits + Rounds; round++)
        {
            Compilation edited = project.ReplaceSyntaxTree(
                project.SyntaxTrees.ElementAt(file), CSharpSyntaxTree.ParseText(source));
            long start = Stopwatch.GetTimestamp();
            after = driver.RunGenerators(edited);
            seconds.Add(Race.SecondsSince(start));
        }

        int written = after.GetRunResult().Results
            .SelectMany(result => result.TrackedOutputSteps.Values.SelectMany(steps => steps))
            .SelectMany(step => step.Outputs)
            .Count(output => output.Reason is IncrementalStepRunReason.New or IncrementalStepRunReason.Modified);
        return [Reading.Of(work, Seconds, seconds[WarmUpEdits..]), new(work, Files, written)];
    }
}
