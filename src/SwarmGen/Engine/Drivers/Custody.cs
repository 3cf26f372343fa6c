using System.Globalization;
using SwarmGen.Engine.Observing;
using SwarmGen.Engine.Running;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Drivers;

/// <summary>Decides who may use a swarm's run: one caller at a time, any readers, and nobody at the end.</summary>
/// <param name="settings">The swarm's settings.</param>
/// <param name="owner">The swarm, for errors.</param>
/// <param name="conduct">Makes the strategy of a new run.</param>
internal sealed class Custody(Settings settings, object owner, Func<Run, Strategy> conduct) : IDisposable
{
    private const int Idle = 0;
    private const int Busy = 1;
    private const int Abandoned = 2;
    private const int Disposed = 3;

    // Keeps pooled memory from coming or going under a reader.
    private readonly Lock _memory = new();
    private Arena? _arena;
    private Run? _run;
    private volatile Run? _prepared;
    private int _state;
    private int _runningThread;
    private bool _isAsynchronous;

    public Snapshot Snapshot { get; } = new(settings.Dimension);

    /// <summary>Held by an asynchronous call while it changes the run, and by whoever saves the run.</summary>
    public Lock Gate { get; } = new();

    public bool IsDisposed => Volatile.Read(ref _state) == Disposed;

    /// <summary>The run, which is made and prepared on first use.</summary>
    public Run Run => _prepared ?? Prepare();

    /// <summary>The snapshot, brought up to date for a hook, an objective or a callback of a call under way.</summary>
    public Snapshot Latest
    {
        get
        {
            Run run = Run;
            if (IsRunningThread)
            {
                Snapshot.Publish(run);
            }

            return Snapshot;
        }
    }

    private bool IsRunningThread => _runningThread == Environment.CurrentManagedThreadId;

    /// <summary>Takes the sole right to change the run.</summary>
    public Use Enter()
    {
        Run run = Run;
        int state = Interlocked.CompareExchange(ref _state, Busy, Idle);
        ObjectDisposedException.ThrowIf(state == Disposed, owner);
        if (state != Idle)
        {
            throw new InvalidOperationException(
                "The swarm is already running. "
                + "It cannot be called from its objective, from a callback or from a second thread.");
        }

        _runningThread = Environment.CurrentManagedThreadId;
        return new(this, run);
    }

    /// <summary>Takes the sole right for a call that goes on after an <c>await</c>, and uses the gate.</summary>
    public Use EnterAsynchronous()
    {
        lock (Gate)
        {
            Use use = Enter();
            (_runningThread, _isAsynchronous, use.Run.Observers.Gate) = (0, true, Gate);
            return use;
        }
    }

    /// <summary>Reads the run while it stands still: when idle, in a callback, or in an asynchronous call.</summary>
    public void WhileStill<TState>(TState state, Action<Run, TState> read)
    {
        lock (Gate)
        {
            if (_isAsynchronous || (IsRunningThread && Run.Ledger.Phase is Phase.Between or Phase.Finished))
            {
                read(Run, state);
                return;
            }

            using Use use = Enter();
            read(use.Run, state);
        }
    }

    public SwarmStatus Status()
    {
        lock (_memory)
        {
            return IsRunningThread ? Snapshot.Status(Run) : Snapshot.StatusFromAfar(Run);
        }
    }

    /// <summary>Frees the run now, or stops the call that is under way, which frees it on its way out.</summary>
    public void Dispose()
    {
        while (Volatile.Read(ref _state) is int state and (Idle or Busy))
        {
            if (Interlocked.CompareExchange(ref _state, state == Idle ? Disposed : Abandoned, state) != state)
            {
                continue;
            }

            if (state == Idle)
            {
                Free();
            }
            else
            {
                _run?.Scoring.Abandon();
            }
        }
    }

    private Run Prepare()
    {
        lock (_memory)
        {
            ObjectDisposedException.ThrowIf(IsDisposed, owner);
            if (_run is not null)
            {
                return _run;
            }

            // Precompiled code compares numbers through these, and would allocate each on its first use.
            GC.KeepAlive(EqualityComparer<double>.Default);
            GC.KeepAlive(EqualityComparer<int>.Default);
            GC.KeepAlive(EqualityComparer<long>.Default);

            Arena arena = _arena = new Arena { Rentals = { IsLayingOut = true } };
            try
            {
                _run = new Run(settings, arena, Snapshot);
                _run.Prepare(conduct(_run));
                Snapshot.Publish(_run);
                return _prepared = _run;
            }
            catch (Exception failure) when (failure is OutOfMemoryException || arena.Rentals.IsShort)
            {
                Free();
                throw Shortage(arena.Rentals.Bytes);
            }
            catch
            {
                Free();
                throw;
            }
        }
    }

    private InsufficientMemoryException Shortage(long bytes) => new(string.Create(
        CultureInfo.InvariantCulture,
        $"{owner.GetType().Name} with {settings.BatchSize:N0} particles of {settings.Dimension:N0} variables "
        + $"does not fit in memory. It needs at least {bytes:N0} bytes, "
        + $"and the whole process may use {Rentals.AvailableBytes:N0}."));

    private void Leave(Run run)
    {
        if (!_isAsynchronous)
        {
            Release(run);
            return;
        }

        lock (Gate)
        {
            (_isAsynchronous, run.Observers.Gate) = (false, null);
            Release(run);
        }
    }

    private void Release(Run run)
    {
        Snapshot.Publish(run);
        _runningThread = 0;
        if (Interlocked.CompareExchange(ref _state, Idle, Busy) == Abandoned)
        {
            Volatile.Write(ref _state, Disposed);
            Free();
        }
    }

    private void Free()
    {
        lock (_memory)
        {
            _run?.Dispose();
            _arena?.Dispose();
            (_prepared, _run, _arena) = (null, null, null);
        }
    }

    /// <summary>The sole right to change the run, until it is disposed.</summary>
    public readonly struct Use(Custody custody, Run run) : IDisposable
    {
        public Run Run { get; } = run;

        /// <summary>Where the run stands now.</summary>
        public RunResult Result
        {
            get
            {
                custody.Snapshot.Publish(Run);
                return custody.Snapshot.Read();
            }
        }

        public void Dispose() => custody.Leave(Run);
    }
}
