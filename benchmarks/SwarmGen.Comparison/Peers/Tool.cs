using System.ComponentModel;
using System.Diagnostics;

namespace SwarmGen.Comparison;

/// <summary>Another program, run in the scratch directory. What it writes to standard error reaches the user.</summary>
internal sealed record Tool(string Program, params string[] Arguments)
{
    public static string Dotnet { get; } = System.Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    /// <summary>Where programs are built and run. Git ignores it.</summary>
    public static string Scratch { get; } =
        Directory.CreateDirectory(Path.Combine(Checkout.Root, "artifacts", "comparison")).FullName;

    public Dictionary<string, string> Environment { get; init; } = [];

    public static double[] Numbers(string line) =>
        [.. line.Split(' ', StringSplitOptions.TrimEntries).Select(double.Parse)];

    public Process Start() => Start(silent: false);

    /// <summary>Runs it to the end, and returns its output.</summary>
    public string Run()
    {
        using Process process = Start();
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new ComparisonException($"{output}\nThis failed: {this}");
    }

    /// <summary>Whether the program exists and succeeds on this input.</summary>
    public bool Succeeds(string input = "")
    {
        try
        {
            using Process process = Start(silent: true);
            process.BeginOutputReadLine();
            process.BeginErrorReadLine();
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            process.WaitForExit();
            return process.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    public override string ToString() => string.Join(' ', [Program, .. Arguments]);

    private Process Start(bool silent)
    {
        var start = new ProcessStartInfo(Program, Arguments)
        {
            WorkingDirectory = Scratch,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = silent,
        };
        foreach ((string name, string value) in Environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }
}
