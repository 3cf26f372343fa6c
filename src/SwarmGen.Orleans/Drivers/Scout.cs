using SwarmGen.Cluster.Wire;

namespace SwarmGen.Cluster.Drivers;

/// <summary>What one look at the cluster found.</summary>
/// <param name="Workers">Those that offer the objective.</param>
/// <param name="Names">Every objective that some silo offers.</param>
/// <param name="IsComplete">Whether every living silo has answered.</param>
/// <param name="Failure">Why the cluster could not be reached, if it could not.</param>
internal sealed record Survey(Worker[] Workers, string[] Names, bool IsComplete, Exception? Failure);

/// <summary>Keeps a pool in line with Orleans' membership, for as long as somebody is watching.</summary>
/// <remarks>It stops by itself, because an evaluator is a delegate and nobody disposes of it.</remarks>
internal sealed class Scout(IGrainFactory grains, string name, WorkerPool pool)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private readonly Lock _gate = new();
    private readonly Line _anySilo = new(grains, silo: null);
    private readonly Dictionary<SiloAddress, Task<Silo?>> _silos = [];
    private TaskCompletionSource<Survey> _next = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int _watchers;
    private bool _isRunning;

    /// <summary>The next survey to end. It comes only while somebody is watching.</summary>
    public Task<Survey> NextSurvey => Volatile.Read(ref _next).Task;

    public Watcher Watch()
    {
        lock (_gate)
        {
            _watchers++;
            if (!_isRunning)
            {
                _isRunning = true;
                _ = Task.Run(RunAsync);
            }
        }

        return new(this);
    }

    private async Task RunAsync()
    {
        do
        {
            Task pause = Task.Delay(Interval);
            Survey survey = await SurveyAsync(pause).ConfigureAwait(false);
            pool.Review();
            Interlocked.Exchange(ref _next, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult(survey);
            await pause.ConfigureAwait(false);
        }
        while (GoesOn());
    }

    private bool GoesOn()
    {
        lock (_gate)
        {
            return _isRunning = _watchers > 0;
        }
    }

    private async Task<Survey> SurveyAsync(Task deadline)
    {
        if (await _anySilo.TryAsync(grain => grain.ListSilosAsync()).ConfigureAwait(false) is not { } living)
        {
            return new([], [], IsComplete: false, _anySilo.Failure);
        }

        Forget([.. living]);
        foreach (SiloAddress address in living.Where(address => !_silos.ContainsKey(address)))
        {
            _silos[address] = MeetAsync(address);
        }

        // A silo that is slow to answer must not hold up the news of the others.
        await Task.WhenAny(Task.WhenAll(_silos.Values), deadline).ConfigureAwait(false);
        Silo[] met = [.. _silos.Values.Where(silo => silo.IsCompleted).Select(silo => silo.Result).OfType<Silo>()];
        return new(
            [.. met.Select(silo => silo.Worker).OfType<Worker>()],
            [.. met.SelectMany(silo => silo.Offers).Select(offer => offer.Name).Distinct()],
            IsComplete: met.Length == _silos.Count,
            Failure: null);
    }

    // Silos that did not answer, or were given up on, are forgotten too, and so are met anew if they still live.
    private void Forget(HashSet<SiloAddress> living)
    {
        foreach ((SiloAddress address, Task<Silo?> silo) in _silos.Where(entry => entry.Value.IsCompleted).ToArray())
        {
            if (!living.Contains(address) || silo.Result is null or { Worker.IsLost: true })
            {
                silo.Result?.Worker?.Lose();
                _silos.Remove(address);
            }
        }
    }

    private async Task<Silo?> MeetAsync(SiloAddress address)
    {
        var line = new Line(grains, address);
        if (await line.TryAsync(grain => grain.ListOffersAsync(address)).ConfigureAwait(false) is not { } offers)
        {
            return null;
        }

        if (Array.Find(offers, offer => offer.Name == name) is not { } wanted)
        {
            return new(offers, Worker: null);
        }

        var worker = new Worker(address, line, wanted);
        pool.Add(worker);
        return new(offers, worker);
    }

    /// <summary>Keeps the scout going until it is disposed.</summary>
    public readonly struct Watcher(Scout scout) : IDisposable
    {
        public void Dispose()
        {
            lock (scout._gate)
            {
                scout._watchers--;
            }
        }
    }

    private sealed record Silo(Offer[] Offers, Worker? Worker);
}
