using SwarmGen.Comparison.Answers;
using SwarmGen.Problems;

namespace SwarmGen.Comparison.Fits;

/// <summary>One of NIST's sets, with the ways to reach its certified sum of squares from its box.</summary>
internal sealed class NistFit(string name)
{
    private const double LimitSeconds = 0.25;

    private readonly NistCurve _curve = NistCurve.Of(name);

    public string Name => name;

    public NistSet Set { get; } = NistSet.Load(RealProblem.NistDirectory, name);

    private SearchSpace Space => field ??= new(Set.Box.Lower, Set.Box.Upper);

    private double Target => Set.CertifiedRss * (1 + 1e-6);

    public static double Now() => Environment.CpuUsage.TotalTime.TotalSeconds;

    /// <summary>The one call. Unless it is told the target, as the peers are, it has to decide when to stop.</summary>
    public FitResult Fit(int seed, bool knowsTarget) =>
        _curve.Fit(Set, Space, new() { Seed = (ulong)seed, Target = knowsTarget ? Target : null });

    public Tally RunOurs(bool knowsTarget, int firstSeed, int runs) =>
        Time(firstSeed, runs, seed => Fit(seed, knowsTarget).Value <= Target);

    public Tally RunMathNet(bool isBounded, int order, int firstSeed, int runs)
    {
        var peer = new MathNetFit(_curve.Model, Set, Target, isBounded, order);
        return Time(firstSeed, runs, seed => peer.Solve(new Random(seed), deadline: Now() + LimitSeconds));
    }

    public Tally RunSciPy(PeerProcess scipy, string method, int firstSeed, int runs)
    {
        double[] numbers =
            [.. Set.Box.Lower, .. Set.Box.Upper, .. Set.X, .. Set.Y, Target, LimitSeconds, firstSeed, runs];
        double[] answer = scipy.Ask($"{name} {method} {Space.Dimension} {Set.X.Length} {string.Join(' ', numbers)}");
        return new(answer[0], (int)answer[1]);
    }

    private static Tally Time(int firstSeed, int runs, Func<int, bool> solve)
    {
        double start = Now();
        int solved = Enumerable.Range(firstSeed, runs).Count(solve);
        return new(Now() - start, solved);
    }
}
