using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace SwarmGen;

/// <summary>Threads that share a job's units with the caller, and sleep between jobs.</summary>
/// <remarks>
/// The thread pool would allocate for each job, and a struct objective would have to be boxed to reach it. Here the
/// job stays where it is, and the workers reach it through a pointer that is valid until the last of them reports.
/// </remarks>
internal sealed unsafe class Crew : IDisposable
{
    // Long enough to bridge the serial part of a generation, which is much shorter than a wake-up.
    private static readonly long SpinTicks = Stopwatch.Frequency / 20_000;

    private readonly SemaphoreSlim _start = new(0);
    private readonly SemaphoreSlim _done = new(0);
    private readonly int _workers;
    private void* _job;
    private delegate*<void*, int, int, bool> _runUnit;
    private Watch _watch;
    private int _units;
    private int _claimed;
    private int _unfinished;
    private ExceptionDispatchInfo? _failure;
    private volatile bool _stopping;
    private volatile bool _disposed;

    public Crew(int threads)
    {
        _workers = threads - 1;
        for (int i = 1; i < threads; i++)
        {
            int worker = i;
            new Thread(() => Serve(worker)) { IsBackground = true, Name = "SwarmGen worker" }.Start();
        }

        // Whatever a thread's first wait allocates is allocated now.
        _done.Wait(millisecondsTimeout: 1);
    }

    public bool Run<TJob>(ref TJob job, int units, in Watch watch)
        where TJob : struct, IJob
    {
        fixed (byte* pinned = &Unsafe.As<TJob, byte>(ref job))
        {
            _job = pinned;
            _runUnit = &RunUnit<TJob>;
            (_watch, _units, _claimed, _stopping) = (watch, units, 0, false);
            int helpers = _unfinished = Math.Min(_workers, units - 1);
            _start.Release(helpers);
            Work(worker: 0);
            AwaitWorkers();
        }

        _watch = default;
        Interlocked.Exchange(ref _failure, null)?.Throw();
        return _claimed >= units;
    }

    public void Dispose()
    {
        _disposed = true;
        _start.Release(_workers);
    }

    private static bool RunUnit<TJob>(void* job, int unit, int worker)
        where TJob : struct, IJob => Unsafe.AsRef<TJob>(job).Run(unit, unit + 1, worker);

    private static void Await(SemaphoreSlim signal)
    {
        long end = Stopwatch.GetTimestamp() + SpinTicks;
        while (signal.CurrentCount == 0 && Stopwatch.GetTimestamp() < end)
        {
            Thread.SpinWait(4);
        }

        signal.Wait();
    }

    // Leaving early, even for an interrupt, would pull the job from under the workers.
    private void AwaitWorkers()
    {
        while (true)
        {
            try
            {
                Await(_done);
                return;
            }
            catch (ThreadInterruptedException interruption)
            {
                Fail(interruption);
            }
        }
    }

    private void Serve(int worker)
    {
        for (Await(_start); !_disposed; Await(_start))
        {
            Work(worker);
            if (Interlocked.Decrement(ref _unfinished) == 0)
            {
                _done.Release();
            }
        }
    }

    private void Work(int worker)
    {
        try
        {
            while (!_stopping && Interlocked.Increment(ref _claimed) - 1 is int unit && unit < _units)
            {
                if (_runUnit(_job, unit, worker) && _watch.HasFired)
                {
                    _stopping = true;
                }
            }
        }
        catch (Exception exception)
        {
            Fail(exception);
        }
    }

    private void Fail(Exception exception)
    {
        Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(exception), null);
        _stopping = true;
    }
}
