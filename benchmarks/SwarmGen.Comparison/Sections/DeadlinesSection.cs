using System.Runtime.InteropServices;
using SwarmGen.Problems;

namespace SwarmGen.Comparison.Sections;

/// <summary>How many ticks of a control loop end in time, by the thread's own clock, which only Linux gives.</summary>
internal sealed class DeadlinesSection() : Section("deadlines")
{
    private const int Ticks = 10_000;
    private const int ThreadClock = 3;
    private const string Plain = "In time by default", Kept = "With `KeepDeadlines`", Used = "Median tick";

    private static readonly TimeSpan Limit = TimeSpan.FromMicroseconds(300);

    public override string Page => "embedding.md";

    public override InstructionSet[] InstructionSets => OperatingSystem.IsLinux() ? [InstructionSet.Available[0]] : [];

    public override IEnumerable<Reading> Measure()
    {
        foreach (string algorithm in Swarms.Names.Intersect(["Pso", "CmaEs", "AutoSwarm"]))
        {
            List<double> plain = TimeTicks(algorithm, keep: false), kept = TimeTicks(algorithm, keep: true);
            yield return new(algorithm, Plain, ShareInTime(plain));
            yield return new(algorithm, Kept, ShareInTime(kept));
            yield return new(algorithm, Used, Reading.Quantile(kept, 0.5));
        }
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table(["300 µs ticks", Plain, Kept, Used]);
        foreach (Results set in results)
        {
            foreach (string name in set.Works)
            {
                string Share(string column) => $"{set[name, column].Amount * 100:0.00}%";
                table.Add([name, Share(Plain), Share(Kept), $"{set[name, Used].Amount * 1e6:0} µs"]);
            }
        }

        return table;
    }

    private static double ShareInTime(List<double> ticks) =>
        (double)ticks.Count(tick => tick <= Limit.TotalSeconds) / Ticks;

    private static List<double> TimeTicks(string algorithm, bool keep)
    {
        Arm arm = Arm.SixJoints;
        var options = new SwarmOptions { TimeLimit = Limit, KeepDeadlines = keep };
        using SwarmOptimizer swarm = Swarms.Create(algorithm, new SearchSpace(arm.Box.Lower, arm.Box.Upper), options);
        swarm.Warm(arm);
        List<double> ticks = new(Ticks);
        while (ticks.Count < Ticks)
        {
            swarm.Track();
            double start = ThreadSeconds();
            swarm.Minimize(arm);
            ticks.Add(ThreadSeconds() - start);
        }

        return ticks;
    }

    private static double ThreadSeconds()
    {
        Span<long> time = stackalloc long[2];
        _ = GetTime(ThreadClock, ref time[0]);
        return time[0] + time[1] * 1e-9;
    }

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetTime(int clock, ref long secondsAndNanoseconds);
}
