using SwarmGen.Comparison.Answers;
using SwarmGen.Comparison.Fits;
using SwarmGen.Problems;
using static SwarmGen.Comparison.Cells;
using Method = (string Name, System.Func<int, int, SwarmGen.Comparison.Answers.Tally> Run);

namespace SwarmGen.Comparison.Sections;

/// <summary>
/// The processor time to NIST's certified answers, for the one call and for each peer's best settings.
/// </summary>
internal sealed class FitSection() : Section("fit")
{
    private const string Ours = "SwarmGen";
    private const string Unaided = "SwarmGen, not told the answer";
    private const string MathNet = "Math.NET";
    private const string SciPy = "SciPy";
    private const string Solved = "Solved";
    private const string Effort = "Evaluations a parameter";

    private const double WarmUpSeconds = 2;
    private const int FirstTrialSeed = 1000;

    // The contenders take turns with seeds from 1. Each drops out once it has had its time or its runs.
    private const int RunsInTurn = 10;
    private const int MostRuns = 200;
    private const double SecondsEach = 0.2;

    private static readonly string[] Contenders = [Ours, Unaided, MathNet, SciPy];

    public override string Page => "fitting.md";

    public override InstructionSet[] InstructionSets => [InstructionSet.Available[0]];

    public override void Build() => Peer.SciPyFit.Build();

    public override IEnumerable<Reading> Measure()
    {
        if (!Directory.Exists(RealProblem.NistDirectory))
        {
            Console.Error.WriteLine($"Skipping the fits, which need NIST's files in {RealProblem.NistDirectory}.");
            return [];
        }

        global::MathNet.Numerics.Control.UseSingleThread();
        NistFit[] fits = [.. NistSet.Names.Select(name => new NistFit(name))];
        using PeerProcess? scipy = PeerProcess.Start(Peer.SciPyFit);
        for (double start = NistFit.Now(); NistFit.Now() - start < WarmUpSeconds;)
        {
            Array.ForEach(fits, fit => fit.RunOurs(knowsTarget: true, FirstTrialSeed, RunsInTurn));
            Array.ForEach(fits[..2], fit => fit.RunMathNet(isBounded: true, order: 1, FirstTrialSeed, RunsInTurn));
        }

        return [.. fits.SelectMany(fit => Race(fit, scipy).Concat(Check(fit)))];
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table("To the certified answer", "Time", "Ratio");
        foreach (string who in Contenders)
        {
            if (Mean(results[0], who) is double time)
            {
                table.Add(who, Time(time), Times(time / Mean(results[0], Ours)!.Value));
            }
        }

        return table;
    }

    public override Table Itemize(Results[] results)
    {
        Results set = results[0];
        var table = new Table(["Set", Solved, Effort, .. Contenders]);
        foreach (string name in set.Works)
        {
            IEnumerable<string> times = Contenders.Select(who =>
                set.Find(name, who) is { } reading ? $"{Time(reading.Amount)} {reading.Note}".TrimEnd() : "skipped");
            table.Add([name, $"{set[name, Solved].Amount:P0}", $"{set[name, Effort].Amount:F0}", .. times]);
        }

        return table;
    }

    // Whether the call alone finds the certified sum of squares, and then the certified errors to 1%.
    private static IEnumerable<Reading> Check(NistFit fit)
    {
        FitResult[] results = [.. Enumerable.Range(1, 100).Select(seed => fit.Fit(seed, knowsTarget: false))];
        yield return new(fit.Name, Solved, results.Average(result => IsCertified(result) ? 1 : 0));
        yield return new(fit.Name, Effort, results.Average(result => result.Evaluations) / fit.Set.Box.Lower.Length);

        // The terms of a sum may come in any order.
        bool IsCertified(FitResult result) => fit.Set.IsSolvedBy(result.Value)
            && result.StandardErrors.Order().Zip(fit.Set.CertifiedErrors.Order())
                .All(pair => Math.Abs(pair.First / pair.Second - 1) <= 0.01);
    }

    private static IEnumerable<Reading> Race(NistFit fit, PeerProcess? scipy)
    {
        Method[] methods =
        [
            ("", (seed, runs) => fit.RunOurs(knowsTarget: true, seed, runs)),
            ("", (seed, runs) => fit.RunOurs(knowsTarget: false, seed, runs)),
            Fastest(OfMathNet(false, 1), OfMathNet(true, 1), OfMathNet(false, 2), OfMathNet(true, 2)),
            .. scipy is null ? [] : (Method[])[Fastest(OfSciPy("lm"), OfSciPy("trf"))],
        ];
        var totals = new Tally[methods.Length];
        for (int seed = 1; seed <= MostRuns; seed += RunsInTurn)
        {
            for (int i = 0; i < totals.Length; i++)
            {
                totals[i] += totals[i].Seconds < SecondsEach ? methods[i].Run(seed, RunsInTurn) : default;
            }
        }

        // With no answer at all, the time spent stands as a lower bound.
        return totals.Select((total, i) =>
            new Reading(fit.Name, Contenders[i], total.Seconds / Math.Max(1, total.Solved)) { Note = methods[i].Name });

        Method OfMathNet(bool isBounded, int order) => (
            $"{(isBounded ? "bounded" : "free")}, order {order}",
            (seed, runs) => fit.RunMathNet(isBounded, order, seed, runs));

        Method OfSciPy(string method) => (method, (seed, runs) => fit.RunSciPy(scipy!, method, seed, runs));
    }

    private static Method Fastest(params Method[] methods) =>
        methods.MinBy(method => method.Run(FirstTrialSeed, RunsInTurn / 2).Expected);

    private static double? Mean(Results set, string who) =>
        set.Readings.Where(reading => reading.Contender == who).ToArray() is [_, ..] readings
            ? Math.Exp(readings.Average(reading => Math.Log(reading.Amount)))
            : null;
}
