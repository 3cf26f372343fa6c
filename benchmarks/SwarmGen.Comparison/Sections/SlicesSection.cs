using System.Diagnostics;
using SwarmGen.Problems;

namespace SwarmGen.Comparison.Sections;

/// <summary>How late <c>MinimizeFor</c> returns, beside a loop that only watches the clock.</summary>
internal sealed class SlicesSection() : Section("slices")
{
    private const int Rounds = 25;
    private const int SlicesPerTurn = 200;

    private static readonly string[] Algorithms = ["Pso", "AutoSwarm", "CmaEs", "LSrtde", "McpsoK"];
    private static readonly TimeSpan Slice = TimeSpan.FromMicroseconds(200);
    private static readonly (string Name, double Share)[] Quantiles = [("p50", 0.5), ("p99", 0.99), ("p99.9", 0.999)];

    public override IEnumerable<Reading> Measure()
    {
        (string Name, Func<double> Time)[] contenders =
            [("Empty timed loop", TimeEmptyLoop), .. Algorithms.Select(name => (name, SliceTimer(name)))];
        List<double>[] overshoots = [.. contenders.Select(_ => new List<double>(Rounds * SlicesPerTurn))];

        // The rounds before round 0 let the JIT finish.
        for (int round = -3; round < Rounds; round++)
        {
            for (int i = 0; i < contenders.Length * SlicesPerTurn; i++)
            {
                double seconds = contenders[i / SlicesPerTurn].Time();
                if (round >= 0)
                {
                    overshoots[i / SlicesPerTurn].Add(seconds - Slice.TotalSeconds);
                }
            }
        }

        return contenders.SelectMany((contender, index) => Quantiles.Select(quantile =>
            new Reading(contender.Name, quantile.Name, Reading.Quantile(overshoots[index], quantile.Share))));
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table(["Overshoot, µs", .. results.Each(set => [$"{set.Set.Name} p50", "p99", "p99.9"])]);
        foreach (string name in results[0].Works)
        {
            table.Add(
                [name, .. results.Each(set => [.. Quantiles.Select(quantile => Cell(set[name, quantile.Name]))])]);
        }

        return table;

        static string Cell(Reading reading) => $"{reading.Amount * 1e6:0.0}";
    }

    private static double TimeEmptyLoop()
    {
        long start = Stopwatch.GetTimestamp();
        while (Stopwatch.GetElapsedTime(start) < Slice)
        {
        }

        return Race.SecondsSince(start);
    }

    private static Func<double> SliceTimer(string algorithm)
    {
        Arm arm = Arm.SixJoints;
        SwarmOptimizer swarm = Swarms.Create(algorithm, new SearchSpace(arm.Box.Lower, arm.Box.Upper), new());
        ulong seed = 0;
        return () =>
        {
            // A slice in which the run ends returns early, so it does not count.
            while (true)
            {
                long start = Stopwatch.GetTimestamp();
                StopReason reason = swarm.MinimizeFor(arm, Slice).StopReason;
                double seconds = Race.SecondsSince(start);
                if (reason == StopReason.Paused)
                {
                    return seconds;
                }

                swarm.Reset(++seed);
            }
        };
    }
}
