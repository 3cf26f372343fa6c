using System.Diagnostics;
using System.Reflection;
using Xunit.Runner.InProc.SystemConsole;

namespace SwarmGen.Tests.Support;

/// <summary>Runs the tests, or one static method of them in a process in which nothing has been compiled yet.</summary>
internal static class FreshProcess
{
    /// <summary>Gives what the method returns there.</summary>
    public static string Run(Delegate method, string[] arguments, params (string Name, string Value)[] environment)
    {
        string[] all = ["fresh", method.Method.DeclaringType!.FullName!, method.Method.Name, .. arguments];
        var start = new ProcessStartInfo(Path.Combine(AppContext.BaseDirectory, "SwarmGen.Tests"), all)
        {
            RedirectStandardOutput = true,
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        using Process process = Process.Start(start)!;
        return process.StandardOutput.ReadToEnd();
    }

    private static async Task<int> Main(string[] args)
    {
        if (args is not ["fresh", string type, string name, .. string[] arguments])
        {
            return await ConsoleRunner.Run(args);
        }

        MethodInfo method = Type.GetType(type)!.GetMethod(name, BindingFlags.Static | BindingFlags.NonPublic)!;
        Console.Write(method.Invoke(null, [.. arguments]));
        return 0;
    }
}
