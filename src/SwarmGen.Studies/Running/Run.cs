namespace SwarmGen.Studies.Running;

/// <summary>One algorithm on one problem with one seed. It shares no state, so any thread gives its numbers.</summary>
internal sealed record Run(Algorithm Algorithm, Problem Problem, RunKey Key, string Settings)
{
    /// <summary>Makes the first move and forgets it, so that a run's time leaves out most of the compiling.</summary>
    public void Rehearse()
    {
        ProblemInstance instance = Problem.Create(Key.Seed);
        using SwarmOptimizer swarm = CreateSwarm(instance);
        var recorder = new Recorder(Problem);
        if (Step(swarm, instance, recorder).IsRunning)
        {
            Step(swarm, instance, recorder);
        }
    }

    public RunRecord Execute(CancellationToken cancellation)
    {
        ProblemInstance instance = Problem.Create(Key.Seed);
        Budget budget = Problem.Budget;
        using SwarmOptimizer swarm = CreateSwarm(instance);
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
                (running, double error) = Step(swarm, instance, recorder);
                result = swarm.Result;
                recorder.Observe(error, result.Evaluations);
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

    private SwarmOptimizer CreateSwarm(ProblemInstance instance) => Algorithm.Create(
        Problem.Space,
        Problem.Budget.Limit(new()
        {
            Seed = Key.Seed,
            InitialSpace = Problem.Start,
            Constraints = instance.Constraints,
            Objectives = (instance.Objective as FrontGoal)?.Count ?? 1,
        }));

    private (bool IsRunning, double Error) Step(SwarmOptimizer swarm, ProblemInstance instance, Recorder recorder)
    {
        if (instance.Objective is not FrontGoal goal)
        {
            bool goesOn = swarm.Step(instance.Objective);
            return (goesOn, swarm.Result is { IsFeasible: true } best ? best.Value - instance.Minimum : double.NaN);
        }

        ParetoOptimizer pareto = swarm as ParetoOptimizer
            ?? throw new StudyException($"{Key} has several objectives, so it needs a ParetoOptimizer.");
        bool isRunning = pareto.Step(goal.Objectives);

        // A hypervolume can cost more than the generation that it judges.
        recorder.Pause();
        double shortfall = goal.ShortfallOf(pareto.GetFront());
        recorder.Resume();
        return (isRunning, shortfall);
    }

    private void RequireWithinBudget(RunResult result, int slack)
    {
        if (Problem.Budget.SpentBy(result) > Problem.Budget.Count + slack)
        {
            throw new StudyException($"{Key} overran its budget. Give the swarm the options that Create is given.");
        }
    }
}
