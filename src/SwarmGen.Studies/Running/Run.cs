namespace SwarmGen.Studies.Running;

/// <summary>One algorithm on one problem with one seed. It shares no state, so any thread gives its numbers.</summary>
internal sealed record Run(Algorithm Algorithm, Problem Problem, RunKey Key, string Settings)
{
    public RunRecord Execute(CancellationToken cancellation)
    {
        ProblemInstance instance = Problem.Create(Key.Seed);
        (IObjective objective, double minimum) = instance;
        Budget budget = Problem.Budget;
        var options =
            new SwarmOptions { Seed = Key.Seed, InitialSpace = Problem.Start, Constraints = instance.Constraints };
        using SwarmOptimizer swarm = Algorithm.Create(Problem.Space, budget.Limit(options));
        var recorder = new Recorder(Problem);

        // In the order of RunRecord's trace numbers.
        Func<double>[] readers =
        [
            () => recorder.Error,
            () => swarm.GetStatus().Diversity,
            .. Algorithm.Gauges.Select(gauge => (Func<double>)(() => gauge.Read(swarm))),
        ];
        double[][] traces = [.. readers.Select(_ => new double[RunRecord.TraceSteps + 1])];
        RunResult result = default;
        bool running = true;
        for (int step = 0; step <= RunRecord.TraceSteps; step++)
        {
            recorder.Resume();
            while (running && !IsDue(step))
            {
                cancellation.ThrowIfCancellationRequested();
                running = swarm.Step(objective);
                result = swarm.Result;
                recorder.Observe(result.IsFeasible ? result.Value - minimum : double.NaN, result.Evaluations);
                running &= !recorder.IsFinished;
                RequireWithinBudget(result, swarm.BatchSize);
            }

            recorder.Pause();
            for (int i = 0; i < readers.Length; i++)
            {
                traces[i][step] = readers[i]();
            }
        }

        return recorder.ToRecord(Key, Settings, traces);

        // The first reading follows the starting positions, and the last one waits for the swarm to stop itself.
        bool IsDue(int step) => step < RunRecord.TraceSteps
            && result.Evaluations > 0
            && budget.SpentBy(result) * RunRecord.TraceSteps >= budget.Count * step;
    }

    private void RequireWithinBudget(RunResult result, int slack)
    {
        if (Problem.Budget.SpentBy(result) > Problem.Budget.Count + slack)
        {
            throw new StudyException($"{Key} overran its budget. Give the swarm the options that Create is given.");
        }
    }
}
