using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;

namespace SwarmGen;

/// <summary>The base class of every algorithm: one swarm, its memory, and the run that it is in.</summary>
/// <remarks>
/// After <see cref="Prepare"/>, running it allocates nothing. It serves one call at a time: a second, from the
/// objective or from another thread, throws and changes nothing.
/// </remarks>
public abstract partial class SwarmOptimizer : IDisposable
{
    private const int Idle = 0;
    private const int Busy = 1;
    private const int Disposed = 2;

    private readonly Settings _settings;
    private Search? _search;
    private int _use;

    /// <summary>Checks the space and the options. Memory is rented later, by <see cref="Prepare"/>.</summary>
    /// <param name="space">The box to search.</param>
    /// <param name="options">The options, or null for the defaults.</param>
    /// <exception cref="ArgumentException">An option is out of range, or the swarm would be too large.</exception>
    protected SwarmOptimizer(SearchSpace space, SwarmOptions? options)
    {
        var algorithm = this as IGeneratedSwarm
            ?? throw new InvalidOperationException(
                $"{GetType()} needs the [Swarm] attribute, from which its move is generated.");
        _settings = new Settings(space, options ?? new(), algorithm.Plan);
    }

    /// <summary>The number of variables.</summary>
    public int Dimension => _settings.Dimension;

    /// <summary>The number of sub-swarms.</summary>
    public int SubSwarmCount => _settings.SubSwarms;

    /// <summary>The number of particles in all, which is the most rows that one <see cref="Ask"/> gives.</summary>
    public int BatchSize => _settings.SubSwarms * _settings.Capacity;

    /// <summary>What hooks and coefficients can see and change, from <c>OnPrepare</c> on.</summary>
    protected SwarmState State => (_search ?? RefuseState()).State;

    /// <summary>Checks the algorithm's parameters and rents all memory. The first use of a swarm calls it.</summary>
    /// <exception cref="ArgumentException">
    /// The algorithm cannot work with a parameter or with the swarm's shape.
    /// </exception>
    public void Prepare() => Enter().Dispose();

    /// <summary>Runs until a limit is met. A run that was paused or stepped goes on from where it stands.</summary>
    /// <typeparam name="T">The objective's type. A struct is passed by value and never boxed.</typeparam>
    /// <param name="objective">The function to minimise.</param>
    /// <param name="cancellation">Pauses the run between two evaluations. It does not throw.</param>
    /// <returns>The best value, and why the run stopped.</returns>
    /// <exception cref="InvalidOperationException">The run has finished: call <see cref="Reset"/> first.</exception>
    public RunResult Minimize<T>(T objective, CancellationToken cancellation = default)
        where T : IObjective => Run(objective, slice: null, cancellation);

    /// <inheritdoc cref="Minimize{T}(T, CancellationToken)"/>
    public RunResult Minimize(Func<ReadOnlySpan<double>, double> objective, CancellationToken cancellation = default) =>
        Run(new DelegateObjective(objective), slice: null, cancellation);

    /// <summary>Runs for a slice of time, and can be called again to go on. Slices do not change the result.</summary>
    /// <typeparam name="T">The objective's type. A struct is passed by value and never boxed.</typeparam>
    /// <param name="objective">The function to minimise.</param>
    /// <param name="slice">How long to run. However short it is, the run makes some progress.</param>
    /// <param name="cancellation">Pauses the run between two evaluations. It does not throw.</param>
    /// <returns>The best value so far, with <see cref="StopReason.Paused"/> if the run can go on.</returns>
    /// <exception cref="InvalidOperationException">The run has finished: call <see cref="Reset"/> first.</exception>
    public RunResult MinimizeFor<T>(T objective, TimeSpan slice, CancellationToken cancellation = default)
        where T : IObjective
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(slice, TimeSpan.Zero);
        return Run(objective, slice, cancellation);
    }

    /// <inheritdoc cref="MinimizeFor{T}(T, TimeSpan, CancellationToken)"/>
    public RunResult MinimizeFor(
        Func<ReadOnlySpan<double>, double> objective, TimeSpan slice, CancellationToken cancellation = default) =>
        MinimizeFor(new DelegateObjective(objective), slice, cancellation);

    /// <summary>Runs one generation. The first scores the starting positions.</summary>
    /// <typeparam name="T">The objective's type. A struct is passed by value and never boxed.</typeparam>
    /// <param name="objective">The function to minimise.</param>
    /// <returns>False once the run has stopped.</returns>
    public bool Step<T>(T objective)
        where T : IObjective
    {
        using Use use = Enter();
        Search search = use.Search;
        Evaluator<T> evaluator = EvaluatorFor(objective, search);
        RequireRunnable(search);
        if (search.Ledger.Phase != Phase.Finished)
        {
            Drive(search, ref evaluator, once: true, slice: null, CancellationToken.None);
        }

        return search.Ledger.Phase != Phase.Finished;
    }

    /// <inheritdoc cref="Step{T}(T)"/>
    public bool Step(Func<ReadOnlySpan<double>, double> objective) => Step(new DelegateObjective(objective));

    /// <summary>Returns the memory to the pool and ends the threads. A second call does nothing.</summary>
    /// <exception cref="InvalidOperationException">The swarm is running.</exception>
    public void Dispose()
    {
        if (Interlocked.CompareExchange(ref _use, Disposed, Idle) == Busy)
        {
            throw InUse();
        }

        Interlocked.Exchange(ref _search, null)?.Dispose();
        GC.SuppressFinalize(this);
    }

    private static InvalidOperationException InUse() => new(
        "The swarm is already running. "
        + "It cannot be called from its objective, from a callback or from a second thread.");

    // Apart from the property, so that the property is small enough to be inlined.
    private static Search RefuseState() =>
        throw new InvalidOperationException("State does not exist before Prepare, nor after Dispose.");

    private static void RequireWhole(Search search)
    {
        if (search.Ledger.Phase == Phase.Broken)
        {
            throw new InvalidOperationException(
                "The algorithm threw in the middle of a generation. Call Reset or Load.");
        }
    }

    private static Evaluator<T> EvaluatorFor<T>(T objective, Search search)
        where T : IObjective =>
        objective is null
            ? throw new ArgumentNullException(nameof(objective))
            : new(objective, search.Settings.Constraints, search.Rows);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Drive<T>(
        Search search, ref Evaluator<T> evaluator, bool once, TimeSpan? slice, CancellationToken cancellation)
        where T : IObjective
    {
        search.Clock.Start();
        Watch watch = search.Clock.Watch(slice, cancellation);
        try
        {
            // Only a token is heeded before the first generation: a slice always makes progress.
            bool fired = watch.IsCancelled;
            while (!fired && search.Advance(ref evaluator, watch)
                && !(once && search.IsGenerationOver) && search.Ledger.Phase != Phase.Finished)
            {
                fired = watch.HasFired;
            }

            if (fired)
            {
                search.Interrupt(watch.IsCancelled);
            }
        }
        catch when (search.Ledger.IsBatchOpen)
        {
            // The objective threw. What it had scored is kept, and the next call tries the same point again.
            search.Pause(StopReason.None);
            throw;
        }
    }

    private RunResult Run<T>(T objective, TimeSpan? slice, CancellationToken cancellation)
        where T : IObjective
    {
        using Use use = Enter();
        Search search = use.Search;
        Evaluator<T> evaluator = EvaluatorFor(objective, search);
        RequireUnfinished(search);
        Drive(search, ref evaluator, once: false, slice, cancellation);
        return search.Result;
    }

    private void RequireUnfinished(Search search)
    {
        RequireRunnable(search);
        if (search.Ledger.Phase == Phase.Finished)
        {
            throw new InvalidOperationException(
                $"The run has finished ({search.Ledger.StopReason}). "
                + "Call Reset for a new run, Track to start one from this swarm, or SetBudget to go on.");
        }
    }

    private void RequireRunnable(Search search)
    {
        RequireWhole(search);
        RequireNothingAsked();
        _handout = Handout.None;
    }

    private Use Enter()
    {
        int use = Interlocked.CompareExchange(ref _use, Busy, Idle);
        ObjectDisposedException.ThrowIf(use == Disposed, this);
        return use == Idle ? new Use(this, _search ?? CreateSearch()) : throw InUse();
    }

    private Search CreateSearch()
    {
        try
        {
            _search = new Search((IGeneratedSwarm)this, _settings);
            _search.Prepare();
            return _search;
        }
        catch
        {
            Interlocked.Exchange(ref _search, null)?.Dispose();
            Volatile.Write(ref _use, Idle);
            throw;
        }
    }

    /// <summary>The sole right to change the swarm, until it is disposed.</summary>
    private readonly struct Use(SwarmOptimizer owner, Search search) : IDisposable
    {
        public Search Search { get; } = search;

        public void Dispose() => Volatile.Write(ref owner._use, Idle);
    }
}
