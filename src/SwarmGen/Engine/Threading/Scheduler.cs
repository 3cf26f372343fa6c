namespace SwarmGen.Engine.Threading;

/// <summary>Runs a job on the caller's thread or on several, looking at a watch between its units.</summary>
internal sealed class Scheduler(int threads) : IDisposable
{
    private readonly Crew? _crew = threads > 1 ? new Crew(threads) : null;

    // The crew's threads keep the crew alive, but not this, so a swarm that nobody disposes still lets them go.
    ~Scheduler() => _crew?.Dispose();

    public bool IsParallel => _crew is not null;

    /// <summary>
    /// Returns false if the watch fired with units left. At least one unit of real work is always done.
    /// </summary>
    public bool Run<TJob>(ref TJob job, int units, in Watch watch)
        where TJob : struct, IJob
    {
        if (_crew is not null && units > 1)
        {
            return _crew.Run(ref job, units, watch);
        }

        if (!watch.IsActive)
        {
            job.Run(0, units, worker: 0);
            return true;
        }

        for (int next = 1; next <= units; next++)
        {
            if (!job.Run(next - 1, next, worker: 0))
            {
                continue;
            }

            watch.Note(StepKind.Unit);
            if (next < units && watch.HasFired)
            {
                return false;
            }
        }

        return true;
    }

    public void Dispose()
    {
        _crew?.Dispose();
        GC.SuppressFinalize(this);
    }
}
