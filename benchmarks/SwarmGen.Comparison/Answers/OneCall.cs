namespace SwarmGen.Comparison.Answers;

/// <summary>Times <see cref="Swarm"/> by the processor time of the whole process, so collections count too.</summary>
internal static class OneCall
{
    private const double WarmUpSeconds = 2;

    /// <summary>Runs long enough for tiered compilation to bring every method to its final code.</summary>
    public static void WarmUp(Problem[] problems)
    {
        int seed = Rival.FirstTrialSeed;
        for (double start = Now(); Now() - start < WarmUpSeconds; seed++)
        {
            Array.ForEach(problems, problem => Run(problem, limit: 0, seed, runs: 1));
        }
    }

    // A call that ends without the answer is made again with another seed, as the peers' methods are.
    public static Tally Run(Problem problem, double limit, int firstSeed, int runs)
    {
        double start = Now();
        int solved = 0;
        for (int seed = firstSeed; seed < firstSeed + runs; seed++)
        {
            double deadline = Now() + limit;
            var options =
                new SwarmOptions { Seed = (ulong)seed, Target = problem.Target, Constraints = problem.Constraints };
            bool isSolved;
            do
            {
                Solution best = problem.Solve(problem.Space, options);
                isSolved = best.IsFeasible && best.Value <= problem.Target;
                options = options with { Seed = options.Seed + 1_000_000 };
            }
            while (!isSolved && Now() < deadline);
            solved += isSolved ? 1 : 0;
        }

        return new(Now() - start, solved);
    }

    private static double Now() => Environment.CpuUsage.TotalTime.TotalSeconds;
}
