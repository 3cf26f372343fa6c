using System.Collections.Concurrent;
using SwarmGen.Cluster.Wire;
using SwarmGen.CompilerServices;

namespace SwarmGen.Cluster.Workers;

/// <summary>An objective on a worker: its threads, and the jobs that they run or have just run.</summary>
/// <remarks>The threads are its own, so an evaluation of hours never keeps the silo from answering.</remarks>
internal sealed class HostedObjective : IDisposable
{
    // Finished jobs are remembered, so that a reply lost on its way does not cost another evaluation.
    private const int JobsRemembered = 256;
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(1);

    private readonly Lock _gate = new();
    private readonly Dictionary<Guid, Evaluation> _running = [];
    private readonly OrderedDictionary<Guid, Reply> _finished = [];
    private readonly BlockingCollection<Evaluation> _handover = [];
    private readonly SemaphoreSlim _freeThreads;
    private readonly RowScorer _scorer;

    public HostedObjective(string name, IObjective objective, int? dimension, int threads)
    {
        _scorer = new RowScorer(objective);
        _freeThreads = new SemaphoreSlim(threads);
        Offer = new(name, dimension, [.. _scorer.Tolerances], _scorer.Lanes, threads);
        for (int i = 0; i < threads; i++)
        {
            new Thread(Work) { IsBackground = true, Name = $"SwarmGen {name}" }.UnsafeStart();
        }
    }

    public Offer Offer { get; }

    public async Task<Reply> ScoreAsync(Job job)
    {
        Evaluation? evaluation;
        lock (_gate)
        {
            if (_finished.TryGetValue(job.Id, out Reply? reply))
            {
                return reply;
            }

            if (!_running.TryGetValue(job.Id, out evaluation)
                && _running.Values.Count(other => other.IsOverdue) == Offer.Threads)
            {
                return new(JobState.Stuck);
            }
        }

        if (evaluation is not null)
        {
            return await evaluation.WaitAsync(LongestWait).ConfigureAwait(false);
        }

        if (!await _freeThreads.WaitAsync(LongestWait).ConfigureAwait(false))
        {
            return new(JobState.Busy);
        }

        Start(job);
        return await ScoreAsync(job).ConfigureAwait(false);
    }

    /// <summary>Lets each thread end after its job.</summary>
    public void Dispose() => _handover.CompleteAdding();

    private void Start(Job job)
    {
        var evaluation = new Evaluation(job);
        lock (_gate)
        {
            // A repeated call may have started the job while this one waited for a thread.
            if (_finished.ContainsKey(job.Id) || !_running.TryAdd(job.Id, evaluation))
            {
                _freeThreads.Release();
                return;
            }
        }

        _handover.Add(evaluation);
    }

    private void Work()
    {
        foreach (Evaluation evaluation in _handover.GetConsumingEnumerable())
        {
            Reply reply = evaluation.Run(_scorer);
            lock (_gate)
            {
                _running.Remove(evaluation.Id);
                _finished.Add(evaluation.Id, reply);
                if (_finished.Count > JobsRemembered + Offer.Threads)
                {
                    _finished.RemoveAt(0);
                }
            }

            _freeThreads.Release();
            evaluation.Publish(reply);
        }
    }
}
