using Spectre.Console;
using SwarmGen.Studies.Commands;

namespace SwarmGen.Studies;

/// <summary>The whole of a program that runs studies: the commands <c>list</c>, <c>run</c> and <c>merge</c>.</summary>
public static class StudyProgram
{
    // A log has no edge to wrap tables and paths at.
    private const int LogWidth = 240;

    /// <summary>Carries out a command line.</summary>
    /// <param name="args">The program's arguments.</param>
    /// <param name="studies">The studies to offer.</param>
    /// <returns>The exit code: 0 on success, 1 after a fault and 130 after an interrupt.</returns>
    public static Task<int> RunAsync(string[] args, params IReadOnlyList<Study> studies)
    {
        ArgumentNullException.ThrowIfNull(studies);
        return RunAsync(args, _ => studies);
    }

    /// <summary>Carries out a command line, for studies that read data files.</summary>
    /// <param name="args">The program's arguments.</param>
    /// <param name="studies">Gives the studies to offer, from the folder that <c>--data</c> names, or null.</param>
    /// <returns>The exit code: 0 on success, 1 after a fault and 130 after an interrupt.</returns>
    public static Task<int> RunAsync(string[] args, Func<string?, IReadOnlyList<Study>> studies)
    {
        ArgumentNullException.ThrowIfNull(args);
        ArgumentNullException.ThrowIfNull(studies);
        IAnsiConsole console = AnsiConsole.Create(new());
        if (Console.IsOutputRedirected)
        {
            console.Profile.Width = LogWidth;
        }

        return new CommandLine(studies, console, Console.Error).InvokeAsync(args);
    }
}
