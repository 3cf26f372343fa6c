namespace SwarmGen.Studies;

/// <summary>The experiments of one paper. A run that several of them need is made once.</summary>
internal sealed record Study(string Name, string Title, IReadOnlyList<Experiment> Experiments)
{
    public Study Quick() => new(
        $"{Name}-quick", $"{Title} (quick mode)", [.. Experiments.Select(experiment => experiment.Quick())]);

    /// <summary>Keeps what is named. An empty list keeps all of its kind except optional experiments.</summary>
    public Study Only(string[] experiments, string[] algorithms, string[] functions)
    {
        RequireKnown("experiment", experiments, Experiments.Select(experiment => experiment.Name));
        Experiment[] chosen =
            [.. Experiments.Where(each => experiments is [] ? !each.IsOptional : Keeps(experiments, each.Name))];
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
            ? this with { Experiments = kept }
            : throw new StudyException($"No experiment of {Name} runs those algorithms on those functions.");
    }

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
