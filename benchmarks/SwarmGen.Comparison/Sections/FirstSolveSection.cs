using System.IO.Compression;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>The first and second solve of a new process, under the JIT and NativeAOT.</summary>
internal sealed class FirstSolveSection() : Section("first-solve")
{
    private const string Program = "SwarmGen.FirstSolve";
    private const int Rounds = 11;

    private static readonly string[] Solves = ["The one call", "Again", "Pso", "Pso again"];
    private static readonly string[] Arguments = ["call", "pso"];

    private static readonly Variant[] Variants =
    [
        new("JIT, the package", "package", [], IsPacked: true),
        new("JIT, a project reference", "jit", []),
        new("NativeAOT, default (128 bits)", "aot", ["-p:PublishAot=true"]),
        new("NativeAOT, for this CPU", "aot-native", ["-p:PublishAot=true", "-p:IlcInstructionSet=native"]),
    ];

    public override InstructionSet[] InstructionSets => [InstructionSet.Current];

    public override void Build()
    {
        string project = Path.Combine(Checkout.Root, "benchmarks", Program);
        foreach (Variant variant in Variants.Where(variant => !variant.IsCurrent))
        {
            // A folder of its own keeps each variant's restore and native code from being taken for another's.
            string folder = Path.Combine(Tool.Scratch, $"{variant.Folder}-build");
            var publish = new Tool(
                Tool.Dotnet, ["publish", project, "--artifacts-path", folder, "-o", variant.Folder, .. variant.Flags]);
            if (!publish.Succeeds())
            {
                Console.Error.WriteLine($"Skipping {variant.Name}. To see what it needs, run: {publish}");
            }
            else if (variant.IsPacked)
            {
                TakePackedLibrary(variant, folder);
            }
        }
    }

    public override IEnumerable<Reading> Measure()
    {
        Variant[] built = [.. Variants.Where(variant => File.Exists(variant.Executable))];
        double[][][] seconds =
        [
            .. Enumerable.Range(0, Rounds).Select(_ => built.Select(variant => Arguments
                .SelectMany(argument => Tool.Numbers(new Tool(variant.Executable, [argument]).Run()))
                .ToArray()).ToArray()),
        ];
        return built.SelectMany((variant, index) => Solves.Select((solve, nth) =>
            Reading.Of(variant.Name, solve, [.. seconds.Select(round => round[index][nth])])));
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table(["Build", .. Solves]);
        foreach (string name in results[0].Works)
        {
            table.Add([name, .. Solves.Select(solve => Time(results[0][name, solve]))]);
        }

        return table;
    }

    // Gives the program the assembly that the package has for this platform.
    private static void TakePackedLibrary(Variant variant, string folder)
    {
        string project = Path.Combine(Checkout.Root, "src", nameof(SwarmGen));
        new Tool(Tool.Dotnet, ["pack", project, "--artifacts-path", folder, "-o", folder]).Run();
        using ZipArchive package = ZipFile.OpenRead(Directory.GetFiles(folder, "*.nupkg").Single());
        ZipArchiveEntry? native = package.Entries
            .SingleOrDefault(static entry => entry.FullName.StartsWith("runtimes/", StringComparison.Ordinal));
        native?.ExtractToFile(Path.Combine(Tool.Scratch, variant.Folder, native.Name), overwrite: true);
    }

    private sealed record Variant(string Name, string Folder, string[] Flags, bool IsPacked = false)
    {
        public string Executable =>
            Path.Combine(Tool.Scratch, Folder, Program + (OperatingSystem.IsWindows() ? ".exe" : ""));

        public bool IsCurrent =>
            File.GetLastWriteTimeUtc(Executable) > File.GetLastWriteTimeUtc(typeof(Swarm).Assembly.Location);
    }
}
