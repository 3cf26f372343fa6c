namespace SwarmGen.Studies.Commands;

/// <summary>The parts of a study that a command line asks for.</summary>
internal static class Selection
{
    public const int QuickRuns = 6;
    public const int QuickDivisor = 25;

    /// <summary>A rehearsal, too short to be set beside published figures.</summary>
    public static Study Quick(this Study study) => new(
        $"{study.Name}-quick",
        $"{study.Title} (quick mode)",
        [
            .. study.Experiments.Select(experiment => experiment with
            {
                Runs = Math.Min(experiment.Runs, QuickRuns),
                Published = [],
                Problems = [.. experiment.Problems.Select(Shorten)],
            }),
        ]);

    /// <summary>Keeps what is named. An empty list keeps all of its kind except optional experiments.</summary>
    public static Study Only(this Study study, string[] experiments, string[] algorithms, string[] functions)
    {
        RequireKnown("experiment", experiments, study.Experiments.Select(experiment => experiment.Name));
        Experiment[] chosen =
            [.. study.Experiments.Where(each => experiments is [] ? !each.IsOptional : Keeps(experiments, each.Name))];
        RequireKnown("algorithm", algorithms, chosen.SelectMany(each => each.Algorithms).Select(each => each.Name));
        RequireKnown("function", functions, chosen.SelectMany(each => each.Problems).Select(each => each.Name));

        Experiment[] kept =
        [
            .. chosen
                .Select(experiment => experiment with
                {
                    Algorithms = [.. experiment.Algorithms.Where(algorithm => Keeps(algorithms, algorithm.Name))],
                    Problems = [.. experiment.Problems.Where(problem => Keeps(functions, problem.Name))],
                })
                .Where(experiment => experiment.Algorithms.Count > 0 && experiment.Problems.Count > 0),
        ];
        return kept.Length > 0
            ? study with { Experiments = kept }
            : throw new StudyException($"No experiment of {study.Name} runs those algorithms on those functions.");
    }

    private static Problem Shorten(Problem problem) => problem with { Budget = problem.Budget.DividedBy(QuickDivisor) };

    private static bool Keeps(string[] names, string name) =>
        names is [] || names.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static void RequireKnown(string kind, string[] names, IEnumerable<string> valid)
    {
        if (names.Except(valid, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is string unknown)
        {
            throw StudyException.Unknown(kind, unknown, valid);
        }
    }
}
