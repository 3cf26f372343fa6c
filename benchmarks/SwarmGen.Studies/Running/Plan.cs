namespace SwarmGen.Studies;

/// <summary>Every run that a study needs, once each, in a fixed order.</summary>
internal sealed class Plan
{
    private readonly OrderedDictionary<RunKey, Run> _runs = [];

    public Plan(Study study)
    {
        foreach (Experiment experiment in study.Experiments)
        {
            string[] algorithmPrints = [.. experiment.Algorithms.Select(Fingerprint.Of)];
            foreach (Problem problem in experiment.Problems)
            {
                string problemPrint = Fingerprint.Of(problem);
                foreach ((Algorithm algorithm, string print) in experiment.Algorithms.Zip(algorithmPrints))
                {
                    for (int seed = 1; seed <= experiment.Runs; seed++)
                    {
                        Add(new(algorithm, problem, RunKey.Of(algorithm, problem, seed), $"a{print}p{problemPrint}"));
                    }
                }
            }
        }
    }

    public IReadOnlyList<Run> Runs => _runs.Values;

    /// <summary>Refuses records that bear the name of a planned run but were made in another way.</summary>
    public void RequireSameSettings(IEnumerable<RunRecord> records, string path)
    {
        foreach (RunRecord record in records)
        {
            if (_runs.TryGetValue(record.Key, out Run? run) && run.Settings != record.Settings)
            {
                throw new StudyException(
                    $"{path} holds {record.Key} made with other settings, data or library code. "
                    + "Nothing was changed. Choose another --out folder, or give what you changed a new name.");
            }
        }
    }

    private void Add(Run run)
    {
        if ((run.Key.Algorithm + run.Key.Function).Any(char.IsControl))
        {
            throw new StudyException($"A name may not hold a line break or another control character: {run.Key}.");
        }

        if (!_runs.TryAdd(run.Key, run) && _runs[run.Key].Settings != run.Settings)
        {
            throw new StudyException($"Two different runs are called {run.Key}. Rename an algorithm or a function.");
        }
    }
}
