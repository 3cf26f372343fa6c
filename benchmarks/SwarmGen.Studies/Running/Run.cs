namespace SwarmGen.Studies;

/// <summary>One algorithm on one problem with one seed. It shares no state, so any thread gives its numbers.</summary>
internal sealed record Run(Algorithm Algorithm, Problem Problem, RunKey Key, string Settings)
{
    public RunRecord Execute(CancellationToken cancellation)
    {
        (IObjective objective, double minimum) = Problem.Create(Key.Seed);
        Budget budget = Problem.Budget;
        using SwarmOptimizer swarm = Algorithm.Create(
            Problem.Space, budget.Limit(new SwarmOptions { Seed = Key.Seed, InitialSpace = Problem.Start }));

        // In the order of RunRecord's trace numbers.
        Func<double>[] readers =
        [
            Error,
            () => swarm.GetStatus().Diversity,
            .. Algorithm.Gauges.Select(gauge => (Func<double>)(() => gauge.Read(swarm))),
        ];
        double[][] traces = [.. readers.Select(_ => new double[RunRecord.TraceSteps + 1])];
        long? toGoal = null;
        double seconds = 0;
        bool running = true;
        for (int step = 0; step <= RunRecord.TraceSteps; step++)
        {
            double started = ThreadClock.Seconds();
            while (running && !IsDue(step))
            {
                cancellation.ThrowIfCancellationRequested();
                running = swarm.Step(objective);
                if (toGoal is null && Problem.Goal is double goal && Error() <= goal)
                {
                    toGoal = swarm.Result.Evaluations;
                }
            }

            seconds += ThreadClock.Seconds() - started;
            for (int i = 0; i < readers.Length; i++)
            {
                traces[i][step] = readers[i]();
            }
        }

        return new(Key, Settings, Error(), swarm.Result.Evaluations, seconds)
        {
            EvaluationsToGoal = toGoal,
            Traces = traces,
        };

        double Error() => swarm.BestValue - minimum < Problem.Floor ? 0 : swarm.BestValue - minimum;

        // The first reading follows the starting positions, and the last one waits for the swarm to stop itself.
        bool IsDue(int step) => step < RunRecord.TraceSteps
            && swarm.Result.Evaluations > 0
            && budget.SpentBy(swarm) * RunRecord.TraceSteps >= budget.Count * step;
    }
}
