using System.Diagnostics;

namespace SwarmGen.Cluster.Tests;

/// <summary>A real process, which plays one of <see cref="Program"/>'s parts.</summary>
internal sealed class Child(params string[] arguments) : IDisposable
{
    private readonly Process _process = Process.Start(
        new ProcessStartInfo(Environment.ProcessPath!, ["child", .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;

    public bool HasExited => _process.HasExited;

    /// <summary>Reads its output until this line.</summary>
    public async Task SaysAsync(string expected)
    {
        string? line;
        do
        {
            line = await _process.StandardOutput.ReadLineAsync().WaitAsync(Runs.Patience);
            Assert.NotNull(line);
        }
        while (line != expected);
    }

    public void Kill()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }
}
