namespace SwarmGen.Testing;

/// <summary>Finds the checkout, and the published data sets that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>A path under <c>../shared/suites</c>. Skips the calling test when it is absent.</summary>
    public static string Suite(string relativePath)
    {
        string path = Path.GetFullPath(Path.Combine(Root, "..", "shared", "suites", relativePath));
        Assert.SkipUnless(Path.Exists(path), $"Needs the published data in ../shared/suites/{relativePath}.");
        return path;
    }

    private static string FindRoot()
    {
        var directory = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(directory.FullName, "SwarmGen.sln")))
        {
            directory = directory.Parent
                ?? throw new DirectoryNotFoundException("The tests must run inside the checkout.");
        }

        return directory.FullName;
    }
}
