using SwarmGen.Algorithms;
using SwarmGen.Comparison.Fronts;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>Hypervolume and processor time with several objectives, beside pagmo's NSGA-II and NSPSO.</summary>
internal sealed class FrontsSection() : Section("fronts")
{
    private const string Ours = "Default";
    private const string Nsga = "NSGA-II";
    private const string Nspso = "NSPSO";
    private const int Evaluations = 25_000;
    private const int Points = 100;
    private const int Runs = 5;

    private static readonly string[] Everyone = [Ours, nameof(Smpso), nameof(Cmpso), Nsga, Nspso];

    public override string Page => "pareto.md";

    public override InstructionSet[] InstructionSets => [InstructionSet.Available[0]];

    public override void Build() => Peer.PagmoFronts.Build();

    public override IEnumerable<Reading> Measure()
    {
        if (Peer.PagmoFronts.Find(InstructionSet.Current) is null)
        {
            return [];
        }

        FrontProblem[] problems = [.. FrontProblem.Groups.SelectMany(group => group.Problems)];
        foreach (FrontProblem problem in problems)
        {
            // Brings every method to its final code.
            using var theirs = new PagmoProblem(problem);
            Solve(Ours, problem, theirs, seed: 0);
        }

        return [.. problems.SelectMany(Race)];
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table("Problems", "Default as good", "Its worst share", "Speed-up", "`Smpso`", "`Cmpso`");
        Results set = results[0];
        foreach ((string name, FrontProblem[] problems) in set.Readings.Count > 0 ? FrontProblem.Groups : [])
        {
            table.Add(
                $"{name} ({problems.Length})",
                AsGood(Ours),
                $"{problems.Min(problem => Share(set, problem, Ours)) * 100:F1}%",
                Times(Reading.Quantile([.. problems.Select(problem => set.Ratio(problem.Name, Nsga, Ours))], 0.5)),
                AsGood(nameof(Smpso)),
                AsGood(nameof(Cmpso)));

            string AsGood(string who) => $"{problems.Count(problem => Share(set, problem, who) >= 1)}";
        }

        return table;
    }

    public override Table Itemize(Results[] results)
    {
        var table = new Table(["Problem", .. Everyone, "Time", "Speed-up"]);
        foreach (string work in results[0].Works)
        {
            table.Add(
            [
                work,
                .. Everyone.Select(who => $"{results[0][work, who].BestValue:F4}"),
                Time(results[0][work, Ours].Amount),
                Times(results[0].Ratio(work, Nsga, Ours)),
            ]);
        }

        return table;
    }

    private static double Share(Results set, FrontProblem problem, string who) =>
        set[problem.Name, who].BestValue!.Value
        / Math.Max(set[problem.Name, Nsga].BestValue!.Value, set[problem.Name, Nspso].BestValue!.Value);

    private static Reading[] Race(FrontProblem problem)
    {
        using var theirs = new PagmoProblem(problem);
        var runs = Enumerable.Range(1, Runs).SelectMany(seed => Everyone.Select(who =>
        {
            TimeSpan start = Environment.CpuUsage.TotalTime;
            double[][] front = Solve(who, problem, theirs, seed);
            return (who, front, seconds: (Environment.CpuUsage.TotalTime - start).TotalSeconds);
        })).ToLookup(run => run.who);

        // Where both peers end beyond the usual reference, it moves out until there is something to compare with.
        double[] reference = problem.Reference;
        while (Volume(Nsga) + Volume(Nspso) == 0)
        {
            reference = [.. reference.Select(value => 2 * value)];
        }

        return
        [
            .. Everyone.Select(who =>
                Reading.Of(problem.Name, who, [.. runs[who].Select(run => run.seconds)])
                    with { BestValue = Volume(who) }),
        ];

        double Volume(string who) =>
            Reading.Quantile([.. runs[who].Select(run => ParetoFront.HypervolumeOf(run.front, reference))], 0.5)
            / reference.Aggregate((box, side) => box * side);
    }

    // ZDT and DTLZ as published run in lanes. Every other problem is pagmo's code, point by point, for all contenders.
    private static double[][] Solve(string who, FrontProblem problem, PagmoProblem theirs, int seed)
    {
        if (who is Nsga or Nspso)
        {
            return theirs.Solve(bySwarm: who == Nspso, Points, Evaluations, seed);
        }

        IMultiObjective function = problem is { Form: Form.Published, Function: { } own } ? own : theirs;
        var options = new SwarmOptions
        {
            Objectives = problem.Objectives,
            MaxEvaluations = Evaluations,
            FrontSize = Points,
            Seed = (ulong)seed,
        };
        if (who == Ours)
        {
            return [.. Swarm.Pareto(function, problem.Objectives, theirs.Space, options).Select(point => point.Values)];
        }

        using ParetoOptimizer swarm =
            who == nameof(Smpso) ? new Smpso(theirs.Space, options) : new Cmpso(theirs.Space, options);
        swarm.Minimize(function);
        return [.. swarm.GetFront().Select(point => point.Values)];
    }
}
