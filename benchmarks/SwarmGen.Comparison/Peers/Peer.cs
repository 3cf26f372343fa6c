namespace SwarmGen.Comparison;

/// <summary>A program in benchmarks/peers.</summary>
/// <param name="file">Its source file.</param>
/// <param name="install">The command that installs what it needs.</param>
internal abstract class Peer(string file, string install)
{
    public static Peer PagmoPso { get; } = Pagmo("pagmo_pso.cpp");

    public static Peer PagmoCec2013 { get; } = Pagmo("cec2013.cpp");

    public static Peer PagmoFronts { get; } = Pagmo("pagmo_fronts.cpp", "-shared", "-fPIC");

    public static Peer PagmoEvolution { get; } = PagmoWithEigen("pagmo_evolution.cpp");

    public static Peer HandWritten { get; } = new CompiledPeer(
        "tile_pso.c", "sudo apt install gcc (on x64)", "gcc", header: "immintrin.h", ["-ffp-contract=off"]);

    public static Peer PySwarms { get; } = new PythonPeer("pyswarms_pso.py", "pyswarms");

    public static Peer PagmoAnswer { get; } = PagmoWithEigen("pagmo_answer.cpp");

    public static Peer NLoptAnswer { get; } = new CompiledPeer(
        "nlopt_answer.cpp",
        "sudo apt install g++ libnlopt-dev",
        "g++",
        header: "nlopt.h",
        ["-std=c++17", "-ffast-math", "-lnlopt"]);

    public static Peer SciPyAnswer { get; } = new PythonPeer("scipy_answer.py", "scipy");

    public static Peer SciPyFit { get; } = new PythonPeer("scipy_fit.py", "scipy");

    protected string Source { get; } = Path.Combine(Checkout.Root, "benchmarks", "peers", file);

    /// <summary>Builds it for each instruction set, or says what to install.</summary>
    public void Build()
    {
        if (InstructionSet.Available.Any(set => Find(set) is null))
        {
            Console.Error.WriteLine($"Skipping {Path.GetFileName(Source)}, which needs: {install}");
        }
    }

    /// <summary>The program, built if need be, or null if what it needs is not installed.</summary>
    public abstract Tool? Find(InstructionSet set);

    private static CompiledPeer Pagmo(string file, params string[] flags) => new(
        file,
        "sudo apt install g++ libpagmo-dev",
        "g++",
        header: "pagmo/config.hpp",
        ["-std=c++17", .. flags, "-lpagmo", "-lboost_serialization"]);

    // -ffast-math lets GCC vectorise the objectives' sums, exponentials and cosines.
    private static CompiledPeer PagmoWithEigen(string file) => new(
        file,
        "sudo apt install g++ libpagmo-dev libeigen3-dev",
        "g++",
        header: "pagmo/algorithms/cmaes.hpp",
        ["-std=c++17", "-ffast-math", "-I/usr/include/eigen3", "-lpagmo", "-lboost_serialization"]);

    private sealed class CompiledPeer(string file, string install, string compiler, string header, string[] flags)
        : Peer(file, install)
    {
        public override Tool? Find(InstructionSet set)
        {
            string program = Path.Combine(Tool.Scratch, $"{Path.GetFileNameWithoutExtension(Source)}-{set.Name}");
            string[] sources = [Source, .. Directory.GetFiles(Path.GetDirectoryName(Source)!, "*.hpp")];
            if (File.GetLastWriteTimeUtc(program) < sources.Max(File.GetLastWriteTimeUtc))
            {
                string language = Path.GetExtension(Source) == ".c" ? "c" : "c++";
                if (!new Tool(compiler, ["-E", .. flags, "-x", language, "-"]).Succeeds($"#include <{header}>\n"))
                {
                    return null;
                }

                new Tool(compiler, ["-O3", .. set.CompilerFlags, Source, .. flags, "-o", program]).Run();
            }

            return new(program);
        }
    }

    private sealed class PythonPeer(string file, string module) : Peer(file, $"sudo apt install python3-{module}")
    {
        // The system's own interpreter comes second, for when another one hides it and its packages.
        private readonly Lazy<string?> _python = new(() => ((string[])["python3", "/usr/bin/python3"])
            .FirstOrDefault(python => new Tool(python, "-c", $"import {module}").Succeeds()));

        public override Tool? Find(InstructionSet set) =>
            _python.Value is { } python ? new(python, Source) { Environment = set.Environment } : null;
    }
}
