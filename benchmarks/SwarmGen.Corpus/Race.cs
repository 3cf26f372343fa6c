using System.Diagnostics;
using SwarmGen.Algorithms;

namespace SwarmGen.Corpus;

/// <summary>Two ways to make the same whole <see cref="Pso"/> run.</summary>
internal sealed record Race(string Name, SearchSpace Space, Action<Pso> Baseline, Action<Pso> Contender)
{
    private const int Rounds = 11;

    private static readonly SwarmOptions Options = new() { Seed = 1, Particles = 40, MaxGenerations = 100 };

    // Long enough for tiered compilation to bring every method to its final code.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(3);

    /// <summary>Each baseline's best time over its contender's. They take turns, so load hits both alike.</summary>
    public static double[] Gains(IReadOnlyList<Race> races)
    {
        long start = Stopwatch.GetTimestamp();
        for (int pass = 0; pass < 3 || Stopwatch.GetElapsedTime(start) < WarmUp; pass++)
        {
            Round(races);
        }

        (double Baseline, double Contender)[][] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => Round(races))];
        return [.. races.Select((_, i) => rounds.Min(r => r[i].Baseline) / rounds.Min(r => r[i].Contender))];
    }

    private static (double, double)[] Round(IReadOnlyList<Race> races) =>
        [.. races.Select(race => (race.Time(race.Baseline), race.Time(race.Contender)))];

    // A run in Debug outlasts a time slice, so the wall clock would charge it for other programs.
    private double Time(Action<Pso> run)
    {
        TimeSpan start = Now();
        using var swarm = new Pso(Space, Options);
        run(swarm);
        return (Now() - start).TotalSeconds;

        // Windows counts processor time in steps of 16 ms.
        static TimeSpan Now() =>
            OperatingSystem.IsWindows() ? Stopwatch.GetElapsedTime(0) : Environment.CpuUsage.TotalTime;
    }
}
