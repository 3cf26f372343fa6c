namespace SwarmGen.Cluster.Tests;

/// <summary>The bowl, counting the calls that return, after whatever a test wants done first.</summary>
internal sealed class Probe(Action<double[]>? first = null) : IObjective
{
    private int _calls;

    public int Calls => Volatile.Read(ref _calls);

    /// <summary>Makes the marked point alone do something first.</summary>
    public static Probe AtMarkedPoint(Action action) => new(x =>
    {
        if (x.SequenceEqual(Runs.MarkedPoint))
        {
            action();
        }
    });

    public double Evaluate(ReadOnlySpan<double> x)
    {
        first?.Invoke(x.ToArray());
        Interlocked.Increment(ref _calls);
        return Runs.Bowl(x);
    }
}
