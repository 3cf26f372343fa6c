using System.Diagnostics;

namespace SwarmGen.Comparison;

/// <summary>A running peer, which waits for its turn and then times its own runs.</summary>
internal sealed class PeerProcess(Tool tool) : IDisposable
{
    private readonly Process _process = tool.Start();

    public static PeerProcess? Start(Peer peer, params string[] arguments) =>
        peer.Find(InstructionSet.Current) is { } tool
            ? new(tool with { Arguments = [.. tool.Arguments, .. arguments] })
            : null;

    public Lap Run(string function, Shape shape, int firstSeed, int runs)
    {
        double[] answer = Ask($"{function} {shape.Variables} {shape.Particles} {shape.Generations} {firstSeed} {runs}");
        return new(answer[0] / runs, answer[1..]);
    }

    public double[] Ask(string line)
    {
        _process.StandardInput.WriteLine(line);
        return Tool.Numbers(
            _process.StandardOutput.ReadLine() ?? throw new ComparisonException($"This ended early: {tool}"));
    }

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }
}
