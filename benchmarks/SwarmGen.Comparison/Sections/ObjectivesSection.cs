using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>Evaluation alone: real objectives as they were written, and lifted.</summary>
internal sealed class ObjectivesSection() : Section("objectives")
{
    private const string Scalar = "Scalar";
    private const string Lifted = "Lifted";

    public override void Build()
    {
        if (!Directory.Exists(RealProblem.NistDirectory))
        {
            Console.Error.WriteLine("Skipping NIST's models: set SWARMGEN_NIST to the directory of their .dat files.");
        }
    }

    public override IEnumerable<Reading> Measure()
    {
        var race = new Race(rounds: 21);
        foreach (RealProblem problem in RealProblem.All())
        {
            var points = new PointSet(problem.Box);
            race.AddRepeats(problem.Name, Scalar, PointSet.Count, () => points.ScoreRows(problem.Scalar));
            race.AddRepeats(problem.Name, Lifted, PointSet.Count, () => points.ScoreTiles(problem.Lifted));
        }

        return race.Run();
    }

    public override Table Tabulate(Results[] results) =>
        Itemize(results).Only("DecayFit", "Six-joint arm", "PID loop", "Lennard-Jones 13", "NIST Thurber");

    public override Table Itemize(Results[] results)
    {
        var table = new Table(["Objective", Scalar, .. results.Each(set => [set.Set.Name, "Speed-up"])]);
        foreach (string work in results[0].Works)
        {
            table.Add(
            [
                work, Time(results[0][work, Scalar].Amount),
                .. results.Each(set => [Time(set[work, Lifted].Amount), Times(set.Ratio(work, Scalar, Lifted))]),
            ]);
        }

        return table;
    }
}
