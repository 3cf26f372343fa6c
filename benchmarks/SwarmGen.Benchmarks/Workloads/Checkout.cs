namespace SwarmGen.Benchmarks.Workloads;

/// <summary>The repository that this program was built in.</summary>
public static class Checkout
{
    public static string Root { get; } = RootAbove(new DirectoryInfo(AppContext.BaseDirectory));

    private static string RootAbove(DirectoryInfo? directory) =>
        directory is null ? throw new DirectoryNotFoundException("The benchmarks must run inside the checkout.")
        : directory.EnumerateFiles("SwarmGen.sln").Any() ? directory.FullName
        : RootAbove(directory.Parent);
}
