using System.Runtime;

namespace SwarmGen.Comparison.Answers;

/// <summary>Times <see cref="Swarm"/> by the processor time of the whole process, so collections count too.</summary>
internal static class OneCall
{
    // Tiered compilation promotes a method after 30 calls, twice over, on a thread whose time would be counted.
    private const int WarmUpRuns = 40;
    private const int MostWarmUps = 8;

    /// <summary>Solves the problem until nothing more is compiled.</summary>
    public static void WarmUp(Problem problem)
    {
        long compiled = -1;
        for (int i = 0; i < MostWarmUps && compiled != JitInfo.GetCompiledMethodCount(); i++)
        {
            compiled = JitInfo.GetCompiledMethodCount();
            Run(problem, limit: 0, Rival.FirstTrialSeed, WarmUpRuns);
            Thread.Sleep(250);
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
