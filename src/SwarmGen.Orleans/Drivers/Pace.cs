namespace SwarmGen.Cluster.Drivers;

/// <summary>Sizes jobs by how long points have been taking.</summary>
/// <remarks>
/// A costly point travels alone, so that it goes to whichever worker is free. Cheap ones travel together, so that the
/// round trip does not outweigh them.
/// </remarks>
internal sealed class Pace
{
    private const double SecondsPerJob = 0.01;

    // Keeps a job far below the size of message that Orleans refuses.
    private const int NumbersPerJob = 1 << 20;

    private readonly Lock _gate = new();
    private double _secondsPerRow = SecondsPerJob;
    private double? _slowestLately;

    public void Observe(TimeSpan elapsed, int rows)
    {
        lock (_gate)
        {
            _slowestLately = Math.Max(_slowestLately ?? 0, elapsed.TotalSeconds / rows);
        }
    }

    public int RowsPerJob(int rows, int dimension, int threads, int lanes)
    {
        lock (_gate)
        {
            // One quick batch does not erase the memory of a slow one.
            _secondsPerRow = _slowestLately is double slowest ? Math.Max(slowest, _secondsPerRow / 4) : _secondsPerRow;
            _slowestLately = null;
            double share = Math.Ceiling((double)rows / Math.Max(1, threads));
            double wanted = Math.Min(Math.Min(share, SecondsPerJob / _secondsPerRow), NumbersPerJob / dimension);
            return (int)Math.Ceiling(Math.Max(1, Math.Floor(wanted)) / lanes) * lanes;
        }
    }
}
