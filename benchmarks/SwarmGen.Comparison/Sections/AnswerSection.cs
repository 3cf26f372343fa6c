using SwarmGen.Comparison.Answers;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>The processor time from the call to the answer, for the one call and for each peer's best method.</summary>
internal sealed class AnswerSection() : Section("answer")
{
    private const string Ours = "SwarmGen";
    private const string NoAnswer = "and no answer";
    private const double LimitSeconds = 0.5;

    // The contenders take turns with seeds from 1, until each has had its time or its runs. A turn begins with cold
    // caches, so the turns double in length.
    private const int FirstTurn = 4;
    private const int LastTurn = 256;
    private const double SecondsEach = 0.25;

    private static readonly string[] Peers = [.. Library.All.Select(library => library.Name)];

    public override string Page => "time-to-answer.md";

    public override InstructionSet[] InstructionSets => [InstructionSet.Available[0]];

    public override void Build() => Array.ForEach(Library.All, library => library.Program.Build());

    public override IEnumerable<Reading> Measure()
    {
        Rival[] rivals = [.. Library.All.Select(Rival.Start).OfType<Rival>()];
        try
        {
            return [.. MixedSet.All.SelectMany(problem => Race(problem, rivals))];
        }
        finally
        {
            Array.ForEach(rivals, rival => rival.Dispose());
        }
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table(["Milliseconds", Ours, .. Peers, "Lead"]);
        foreach (IGrouping<Kind, Problem> kind in MixedSet.All.GroupBy(problem => problem.Kind))
        {
            AddRow($"{kind.Key}", [.. kind]);
        }

        AddRow("All", MixedSet.All);
        return table;

        void AddRow(string name, Problem[] problems) => table.Add(
        [
            name,
            .. Peers.Prepend(Ours).Select(who => Milliseconds([.. problems.Select(p => results[0].Find(p.Name, who))])),
            GeometricMean(problems.Select(problem => Lead(results[0], problem))) is double lead ? Times(lead) : "",
        ]);
    }

    public override Table Itemize(Results[] results)
    {
        var table = new Table(["Problem", "Kind", Ours, .. Peers, "Lead"]);
        foreach (Problem problem in MixedSet.All)
        {
            table.Add(
            [
                $"{problem.Name}, {problem.Space.Dimension}-D",
                $"{problem.Kind}",
                .. Peers.Prepend(Ours).Select(who => results[0].Find(problem.Name, who) is { } reading
                    ? $"{Time(reading.Amount)} {reading.Note}".TrimEnd()
                    : "skipped"),
                Lead(results[0], problem) is double lead ? Times(lead) : "",
            ]);
        }

        return table;
    }

    private static IEnumerable<Reading> Race(Problem problem, Rival[] rivals)
    {
        List<(string Name, string? Method, Func<int, int, Tally> Turn)> contenders =
            [(Ours, null, (seed, runs) => OneCall.Run(problem, LimitSeconds, seed, runs))];
        foreach (Rival rival in rivals)
        {
            rival.RequireSameFunction(problem);
            foreach (string method in rival.ChooseMethods(problem, LimitSeconds))
            {
                contenders.Add(
                    (rival.Name, method, (seed, runs) => rival.Run(problem, method, LimitSeconds, seed, runs)));
            }
        }

        OneCall.WarmUp(problem);
        var totals = new Tally[contenders.Count];
        for (int seed = 1, runs = FirstTurn; runs <= LastTurn; seed += runs, runs *= 2)
        {
            for (int i = 0; i < totals.Length; i++)
            {
                totals[i] += totals[i].Seconds < SecondsEach ? contenders[i].Turn(seed, runs) : default;
            }
        }

        // With no answer at all, the time spent stands as a lower bound.
        return contenders
            .Zip(totals, Reading (who, total) => total.Solved > 0
                ? new(problem.Name, who.Name, total.Expected) { Note = who.Method }
                : new(problem.Name, who.Name, total.Seconds) { Note = NoAnswer })
            .GroupBy(reading => reading.Contender, (_, methods) => methods.MinBy(reading => reading.Amount)!);
    }

    private static double? Lead(Results set, Problem problem) =>
        Peers.Min(peer => set.Find(problem.Name, peer)?.Amount) / set[problem.Name, Ours].Amount;

    private static string Milliseconds(Reading?[] readings) =>
        GeometricMean(readings.Select(reading => reading?.Amount * 1000)) is double mean
            ? (readings.Any(each => each?.Note == NoAnswer) ? ">" : "") + (mean < 10 ? $"{mean:G2}" : $"{mean:F0}")
            : "skipped";

    private static double? GeometricMean(IEnumerable<double?> values) =>
        values.Average(value => value is double known ? Math.Log(known) : value) is double mean ? Math.Exp(mean) : null;
}
