namespace SwarmGen.Studies.Commands;

/// <summary>Refuses a study that could not be run or reported, before any time is spent on it.</summary>
internal static class StudyRules
{
    // What Windows forbids, since results travel between machines.
    private const string NotInFileNames = "/\\:*?\"<>|";

    public static void Check(IReadOnlyList<Study> studies)
    {
        RequireDistinct("studies", studies.Select(study => study.Name));
        foreach (Study study in studies)
        {
            RequireName("a study", study.Name);
            Require(
                !study.Name.Any(NotInFileNames.Contains) && !study.Name.EndsWith('.'),
                $"A study's name is that of its folder, which '{study.Name}' cannot be.");
            Require(study.Experiments is [_, ..], $"The study '{study.Name}' has no experiments.");
            RequireDistinct($"experiments of {study.Name}", study.Experiments.Select(experiment => experiment.Name));
            foreach (Experiment experiment in study.Experiments)
            {
                RequireName("an experiment", experiment.Name);
            }
        }
    }

    /// <summary>Only for an experiment that was chosen, since a list may load its problems as they are read.</summary>
    public static void Check(Experiment experiment)
    {
        string subject = $"The experiment '{experiment.Name}'";
        Require(experiment.Runs >= 1, $"{subject} needs at least 1 run, and has {experiment.Runs}.");
        Require(experiment.Algorithms is [_, ..], $"{subject} has no algorithms.");
        Require(experiment.Problems is [_, ..], $"{subject} has no problems.");
        Require(Enum.IsDefined(experiment.Test), $"{subject} has the unknown test {experiment.Test}.");
        Require(
            experiment.TypicalErrorOffset is >= 0 and < double.PositiveInfinity,
            $"{subject} needs a finite TypicalErrorOffset of 0 or more, and has {experiment.TypicalErrorOffset}.");
        foreach (Algorithm algorithm in experiment.Algorithms)
        {
            RequireName("an algorithm", algorithm.Name);
        }

        foreach (Problem problem in experiment.Problems)
        {
            RequireName("a problem", problem.Name);
            Require(
                problem.Goal is not null || !problem.EndsAtGoal, $"'{problem.Name}' ends at its goal, but has none.");
            Require(
                problem.Targets.All(target => target is > 0 and < double.PositiveInfinity)
                    && problem.Targets.Zip(problem.Targets.Skip(1)).All(pair => pair.First > pair.Second),
                $"The targets of '{problem.Name}' must be positive and fall: {string.Join(", ", problem.Targets)}.");
        }
    }

    private static void RequireName(string owner, string name)
    {
        Require(!string.IsNullOrWhiteSpace(name), $"The name of {owner} is empty.");
        Require(
            !name.Any(char.IsControl),
            $"The name of {owner} may not hold a line break or another control character: '{name}'.");
    }

    private static void RequireDistinct(string kind, IEnumerable<string> names)
    {
        foreach ((string name, int count) in names.CountBy(name => name ?? "", StringComparer.OrdinalIgnoreCase))
        {
            Require(count == 1, $"{count} {kind} are called '{name}'.");
        }
    }

    private static void Require(bool holds, string message)
    {
        if (!holds)
        {
            throw new StudyException(message);
        }
    }
}
