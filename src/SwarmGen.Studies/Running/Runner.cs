using System.Collections.Concurrent;

namespace SwarmGen.Studies.Running;

/// <summary>Makes runs on several threads, and hands over each record as its run ends.</summary>
internal static class Runner
{
    public static void Execute(
        IEnumerable<Run> runs, int threads, Action<RunRecord> finished, CancellationToken cancellation)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
        var gate = new Lock();
        ConcurrentDictionary<(string Algorithm, string Function), bool> rehearsed = [];

        // Runs differ greatly in cost, so threads take them one at a time.
        Parallel.ForEach(Partitioner.Create(runs, EnumerablePartitionerOptions.NoBuffering), options, run =>
        {
            RunRecord record = UserCode.Call($"{run.Key}", () =>
            {
                if (rehearsed.TryAdd((run.Key.Algorithm, run.Key.Function), true))
                {
                    run.Rehearse();
                }

                return run.Execute(cancellation);
            });
            lock (gate)
            {
                finished(record);
            }
        });
    }
}
