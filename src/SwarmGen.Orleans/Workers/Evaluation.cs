using System.Diagnostics;
using SwarmGen.Cluster.Wire;
using SwarmGen.CompilerServices;

namespace SwarmGen.Cluster.Workers;

/// <summary>A job that a worker has taken.</summary>
internal sealed class Evaluation(Job job)
{
    private readonly TaskCompletionSource<Reply> _reply = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private long _lastProgress = Stopwatch.GetTimestamp();

    public Guid Id => job.Id;

    public bool IsOverdue => Stopwatch.GetElapsedTime(Volatile.Read(ref _lastProgress)) > job.Timeout;

    /// <summary>Scores a point or a tile at a time, so that the timeout and any error belong to that one.</summary>
    public Reply Run(RowScorer scorer)
    {
        long start = Stopwatch.GetTimestamp();
        int row = 0;
        try
        {
            int valuesPerRow = job.WantsValues ? 1 : 0;
            int constraintsPerRow = job.WantsConstraints ? scorer.Tolerances.Length : 0;
            double[] values = new double[job.Rows * valuesPerRow];
            double[] constraints = new double[job.Rows * constraintsPerRow];
            for (; row < job.Rows; row += scorer.Lanes)
            {
                int count = Math.Min(scorer.Lanes, job.Rows - row);
                scorer.Score(
                    job.Positions.AsSpan(row * job.Dimension, count * job.Dimension),
                    job.Dimension,
                    values.AsSpan(row * valuesPerRow, count * valuesPerRow),
                    constraints.AsSpan(row * constraintsPerRow, count * constraintsPerRow));
                Volatile.Write(ref _lastProgress, Stopwatch.GetTimestamp());
            }

            TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
            return new(JobState.Done) { Values = values, Constraints = constraints, Elapsed = elapsed };
        }
        catch (Exception exception)
        {
            return new(JobState.Threw) { Error = exception.ToString(), FailedRow = row };
        }
    }

    public void Publish(Reply reply) => _reply.SetResult(reply);

    public async Task<Reply> WaitAsync(TimeSpan longest)
    {
        Task wait = _reply.Task.WaitAsync(longest);
        await wait.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return _reply.Task.IsCompleted
            ? await _reply.Task.ConfigureAwait(false)
            : new(IsOverdue ? JobState.Overdue : JobState.Running);
    }
}
