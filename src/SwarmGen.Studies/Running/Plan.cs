namespace SwarmGen.Studies.Running;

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

    /// <summary>Refuses records that bear the name of a planned run but do not fit it.</summary>
    public void RequireSameSettings(IEnumerable<RunRecord> records, string path)
    {
        foreach (RunRecord record in records.Where(record => _runs.ContainsKey(record.Key)))
        {
            Run run = _runs[record.Key];
            if (run.Settings != record.Settings)
            {
                throw new StudyException(
                    $"{path} holds {record.Key} made with other settings, data or library code. "
                    + "Nothing was changed. Choose another --out folder, or give what you changed a new name.");
            }

            if (record.Traces.Count != RunRecord.FirstGaugeTrace + run.Algorithm.Gauges.Count
                || record.Reached.Count > run.Problem.Targets.Count
                || (record.Reached is [] && run.Problem.Targets is [double easiest, ..] && record.Error <= easiest))
            {
                throw new StudyException($"{path} holds {record.Key} with traces missing or added.");
            }
        }
    }

    /// <summary>Records that seem to be missing runs under another name, as when a spreadsheet changed it.</summary>
    public IEnumerable<(RunKey Found, RunKey Planned)> Misnamed(IReadOnlyDictionary<RunKey, RunRecord> records) =>
        from record in records.Values
        where !_runs.ContainsKey(record.Key)
        join run in Runs.Where(run => !records.ContainsKey(run.Key))
            on (record.Settings, record.Key.Budget, record.Key.Seed) equals (run.Settings, run.Key.Budget, run.Key.Seed)
        select (record.Key, run.Key);

    private void Add(Run run)
    {
        if (!_runs.TryAdd(run.Key, run) && _runs[run.Key].Settings != run.Settings)
        {
            throw new StudyException($"Two different runs are called {run.Key}. Rename an algorithm or a function.");
        }
    }
}
