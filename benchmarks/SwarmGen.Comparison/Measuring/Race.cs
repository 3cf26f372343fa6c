using System.Diagnostics;

namespace SwarmGen.Comparison;

/// <summary>One turn of a contender: the seconds per unit of work, and the best value of each run in it.</summary>
internal sealed record Lap(double Seconds, IReadOnlyList<double> BestValues);

/// <summary>Times contenders in turns, so that a change in the machine's speed hits all alike.</summary>
internal sealed class Race(int rounds)
{
    // Long enough for tiered compilation to bring every method to its final code.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1);

    private readonly List<Entry> _entries = [];

    /// <summary>Enters a contender that times itself in another process. It is given the round's number.</summary>
    public void AddPeer(string work, string contender, Func<int, Lap> turn) =>
        _entries.Add(new(work, contender, turn, NeedsWarmUp: false));

    /// <summary>Enters a contender that makes whole runs, each from a new seed.</summary>
    /// <param name="work">What is done.</param>
    /// <param name="contender">Who does it.</param>
    /// <param name="runs">The runs in a turn.</param>
    /// <param name="run">Takes a seed and returns the best value.</param>
    /// <param name="units">The units of work in one run.</param>
    public void AddRuns(string work, string contender, int runs, Func<ulong, double> run, double units = 1) =>
        Add(work, contender, round =>
        {
            double[] bests = new double[runs];
            long start = Stopwatch.GetTimestamp();
            for (int i = 0; i < runs; i++)
            {
                bests[i] = run((ulong)(round * runs + i));
            }

            return new(SecondsSince(start) / runs / units, bests);
        });

    /// <summary>Enters a short piece of work, which a turn repeats for about a millisecond.</summary>
    public void AddRepeats(string work, string contender, double units, Action action) =>
        Add(work, contender, _ =>
        {
            action();
            long start = Stopwatch.GetTimestamp();
            int repeats = 0;
            do
            {
                action();
                repeats++;
            }
            while (SecondsSince(start) < 1e-3);

            return new(SecondsSince(start) / repeats / units, []);
        });

    /// <summary>Enters a contender that times itself. It is given the round's number.</summary>
    public void Add(string work, string contender, Func<int, Lap> turn) =>
        _entries.Add(new(work, contender, turn, NeedsWarmUp: true));

    public static double SecondsSince(long timestamp) =>
        (double)(Stopwatch.GetTimestamp() - timestamp) / Stopwatch.Frequency;

    public Reading[] Run()
    {
        long start = Stopwatch.GetTimestamp();
        for (int pass = 0; pass < 2 || Stopwatch.GetElapsedTime(start) < WarmUp; pass++)
        {
            foreach (Entry entry in _entries.Where(entry => entry.NeedsWarmUp))
            {
                entry.Turn(rounds + pass);
            }
        }

        Lap[][] laps = [.. Enumerable.Range(0, rounds).Select(round => _entries.Select(e => e.Turn(round)).ToArray())];
        return [.. _entries.Select((entry, index) => entry.Summarise([.. laps.Select(round => round[index])]))];
    }

    private sealed record Entry(string Work, string Contender, Func<int, Lap> Turn, bool NeedsWarmUp)
    {
        public Reading Summarise(Lap[] laps)
        {
            double[] bests = [.. laps.SelectMany(lap => lap.BestValues)];
            return Reading.Of(Work, Contender, [.. laps.Select(lap => lap.Seconds)]) with
            {
                BestValue = bests.Length > 0 ? Reading.Quantile(bests, 0.5) : null,
            };
        }
    }
}
