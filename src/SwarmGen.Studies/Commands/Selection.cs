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
            .. study.Experiments.Select(experiment => WithBudgets(
                experiment with { Runs = Math.Min(experiment.Runs, QuickRuns) },
                problem => problem.Budget.DividedBy(QuickDivisor))),
        ]);

    public static Study WithRuns(this Study study, int runs) =>
        study with { Experiments = [.. study.Experiments.Select(experiment => experiment with { Runs = runs })] };

    /// <summary>The same study at another budget, for which nothing was published.</summary>
    public static Study WithBudget(this Study study, int evaluationsPerVariable) => study with
    {
        Experiments =
        [
            .. study.Experiments.Select(experiment => WithBudgets(
                experiment, problem => Budget.Evaluations((long)evaluationsPerVariable * problem.Space.Dimension))),
        ],
    };

    /// <summary>Keeps what is named. An empty list keeps all of its kind except optional experiments.</summary>
    public static Study Only(this Study study, string[] experiments, string[] algorithms, string[] functions)
    {
        RequireKnown("experiment", experiments, study.Experiments.Select(experiment => experiment.Name));
        Experiment[] chosen =
            [.. study.Experiments.Where(each => experiments is [] ? !each.IsOptional : Keeps(experiments, each.Name))];
        Array.ForEach(chosen, StudyRules.Check);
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

    private static Experiment WithBudgets(Experiment experiment, Func<Problem, Budget> budget) => experiment with
    {
        Published = [],
        Problems = [.. experiment.Problems.Select(problem => problem with { Budget = budget(problem) })],
    };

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
