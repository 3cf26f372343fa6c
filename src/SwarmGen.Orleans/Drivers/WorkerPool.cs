using System.Diagnostics;

namespace SwarmGen.Cluster.Drivers;

/// <summary>Threads of one worker, lent to one job.</summary>
internal sealed record Lease(Worker Worker, int Threads);

/// <summary>Lends the workers' threads to jobs, in the order in which they ask.</summary>
internal sealed class WorkerPool(TimeSpan workerTimeout)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<Worker, int> _freeThreads = [];
    private readonly LinkedList<Request> _requests = [];
    private long? _desertedSince;

    public int Threads
    {
        get
        {
            lock (_gate)
            {
                return _freeThreads.Keys.Sum(worker => worker.Offer.Threads);
            }
        }
    }

    public void Add(Worker worker)
    {
        lock (_gate)
        {
            _freeThreads.Add(worker, worker.Offer.Threads);
            Lend();
        }
    }

    /// <summary>Waits for a free thread. Gives null if no worker has been fit for the whole timeout.</summary>
    /// <param name="first">Whether the job has had its turn before, and so goes to the front.</param>
    /// <param name="alone">Whether it needs all the threads of a worker.</param>
    /// <param name="cancellation">Withdraws the request.</param>
    public async Task<Lease?> BorrowAsync(bool first, bool alone, CancellationToken cancellation)
    {
        var request = new Request(alone);
        lock (_gate)
        {
            _ = first ? _requests.AddFirst(request) : _requests.AddLast(request);
            Lend();
        }

        using (cancellation.Register(() => Withdraw(request, cancellation)))
        {
            return await request.Task.ConfigureAwait(false);
        }
    }

    public void Return(Lease lease)
    {
        lock (_gate)
        {
            if (_freeThreads.ContainsKey(lease.Worker))
            {
                _freeThreads[lease.Worker] += lease.Threads;
                Lend();
            }
        }
    }

    /// <summary>Forgets lost workers, and turns the requests away if no fit one has come in time.</summary>
    public void Review()
    {
        lock (_gate)
        {
            foreach (Worker worker in _freeThreads.Keys.Where(worker => worker.IsLost).ToArray())
            {
                _freeThreads.Remove(worker);
            }

            Lend();
            if (_freeThreads.Keys.Any(worker => worker.IsFit))
            {
                _desertedSince = null;
            }
            else if (_requests.Count > 0
                && Stopwatch.GetElapsedTime(_desertedSince ??= Stopwatch.GetTimestamp()) > workerTimeout)
            {
                foreach (Request request in _requests)
                {
                    request.TrySetResult(null);
                }

                _requests.Clear();
                _desertedSince = null;
            }
        }
    }

    private void Withdraw(Request request, CancellationToken cancellation)
    {
        lock (_gate)
        {
            // It stays in the queue until it reaches the front, where Lend drops it.
            request.TrySetCanceled(cancellation);
            _desertedSince = null;
            Lend();
        }
    }

    private void Lend()
    {
        while (_requests.First?.Value is { } request)
        {
            if (!request.Task.IsCanceled)
            {
                if (Freest(request.Alone) is not { } worker)
                {
                    return;
                }

                var lease = new Lease(worker, request.Alone ? worker.Offer.Threads : 1);
                _freeThreads[worker] -= lease.Threads;
                request.SetResult(lease);
            }

            _requests.RemoveFirst();
        }
    }

    private Worker? Freest(bool alone)
    {
        (Worker? freest, int most) = (null, 0);
        foreach ((Worker worker, int free) in _freeThreads)
        {
            if (free > most && !worker.IsLost && (!alone || free == worker.Offer.Threads))
            {
                (freest, most) = (worker, free);
            }
        }

        return freest;
    }

    private sealed class Request(bool alone)
        : TaskCompletionSource<Lease?>(TaskCreationOptions.RunContinuationsAsynchronously)
    {
        public bool Alone => alone;
    }
}
