using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using SwarmGen.Problems;

namespace SwarmGen.Defaults;

/// <summary>
/// Sets <see cref="Swarm"/> beside SciPy's <c>differential_evolution</c>, each spending the same budget.
/// </summary>
internal static class SciPyComparison
{
    private static readonly string Python = Environment.GetEnvironmentVariable("PYTHON") ?? "/usr/bin/python3";

    public static void Print(IEnumerable<Problem> problems, string directory, int runs)
    {
        bool hasSciPy = RunPython("-c", "import scipy") is not null;
        if (!hasSciPy)
        {
            Console.WriteLine($"Skipping SciPy, which {Python} lacks. To install it: apt-get install python3-scipy\n");
        }

        Console.WriteLine("A cell gives the runs solved, and the median milliseconds of a run.\n");
        Markdown.Header(["Set", "Evaluations", "[Objective]", "Lambda", "SciPy"]);
        foreach (Problem problem in problems)
        {
            ScalarMethod scalar = NistSet.Load(directory, problem.Name).Scalar;
            Run[] lifted = Time(runs, options => Swarm.Minimize(problem.Objective, problem.Space, options));
            Run[] lambda = Time(runs, options => Swarm.Minimize(x => scalar(x), problem.Space, options));
            long budget = lifted[0].Evaluations;
            string peer =
                hasSciPy ? Cell(SciPy(Path.Combine(directory, problem.Name + ".dat"), budget, runs)) : "skipped";
            Markdown.Row([problem.Name, $"{budget}", Cell(lifted), Cell(lambda), peer]);

            string Cell(Run[] all)
            {
                double seconds = all.Select(run => run.Seconds).Order().ElementAt(runs / 2);
                return $"{all.Count(run => run.Value <= problem.Target)}, {seconds * 1000:F1}";
            }
        }
    }

    private static Run[] Time(int runs, Func<SwarmOptions, Solution> solve)
    {
        // Compiling is left out, as is Python's start.
        solve(new() { MaxEvaluations = 10_000 });
        return [.. Enumerable.Range(1, runs).Select(seed =>
        {
            long start = Stopwatch.GetTimestamp();
            Solution best = solve(new() { Seed = (ulong)seed });
            return new Run(best.Value, best.Evaluations, Stopwatch.GetElapsedTime(start).TotalSeconds);
        })];
    }

    private static Run[] SciPy(string file, long budget, int runs)
    {
        string output = RunPython(Path.Combine(AppContext.BaseDirectory, "scipy_de.py"), file, $"{budget}", $"{runs}")
            ?? throw new IOException($"scipy_de.py failed on {file}.");

        // SciPy's own polish prints its complaints to the same stream.
        return
        [
            .. from line in output.Split('\n')
               let words = line.Split(' ')
               where words[0] == "run"
               select new Run(Number(words[1]), (long)Number(words[2]), Number(words[3])),
        ];

        static double Number(string word) => double.Parse(word, CultureInfo.InvariantCulture);
    }

    /// <summary>What Python printed, or null if it is absent or failed.</summary>
    private static string? RunPython(params string[] arguments)
    {
        try
        {
            using Process process =
                Process.Start(new ProcessStartInfo(Python, arguments) { RedirectStandardOutput = true })!;
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private readonly record struct Run(double Value, long Evaluations, double Seconds);
}
