using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace SwarmGen.Engine.Threading;

/// <summary>Threads that share a job's units with the caller, and sleep between jobs.</summary>
/// <remarks>
/// The thread pool would allocate for each job, and a struct objective would have to be boxed to reach it. Here the
/// job stays where it is, and the workers reach it through a pointer that is valid until the last of them reports.
/// </remarks>
internal sealed unsafe class Crew : IDisposable
{
    // A thread that has finished waits awake for as long as it worked, within these limits. That bridges the others'
    // last units and the serial part of a generation, where a sleep would cost a good share of the job.
    private static readonly long LeastSpinTicks = Stopwatch.Frequency / 20_000;
    private static readonly long MostSpinTicks = Stopwatch.Frequency / 500;

    private readonly SemaphoreSlim _start = new(0);
    private readonly SemaphoreSlim _done = new(0);
    private readonly int _workers;
    private void* _job;
    private delegate*<void*, int, int, bool> _runUnit;
    private Watch _watch;
    private ExecutionContext? _context;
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
            new Thread(() => Serve(worker)) { IsBackground = true, Name = "SwarmGen worker" }.UnsafeStart();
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
            _context = ExecutionContext.Capture();
            int helpers = _unfinished = Math.Min(_workers, units - 1);
            _start.Release(helpers);
            AwaitWorkers(workedTicks: Work(worker: 0));
        }

        (_watch, _context) = (default, null);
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

    private static void Await(SemaphoreSlim signal, long workedTicks)
    {
        long start = Stopwatch.GetTimestamp();
        long patience = Math.Clamp(workedTicks, LeastSpinTicks, MostSpinTicks);
        for (long waited = 0; signal.CurrentCount == 0 && waited < patience; waited = Stopwatch.GetTimestamp() - start)
        {
            if (waited < LeastSpinTicks)
            {
                Thread.SpinWait(4);
            }
            else
            {
                // The thread that this one waits for may need its core.
                Thread.Yield();
            }
        }

        signal.Wait();
    }

    // Leaving early, even for an interrupt, would pull the job from under the workers.
    private void AwaitWorkers(long workedTicks)
    {
        while (true)
        {
            try
            {
                Await(_done, workedTicks);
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
        ExecutionContext empty = ExecutionContext.Capture()!;
        long workedTicks = 0;
        for (Await(_start, workedTicks); !_disposed; Await(_start, workedTicks))
        {
            // The objective sees the culture and the async-local values of this call, and no others outlive it.
            ExecutionContext.Restore(_context ?? empty);
            workedTicks = Work(worker);
            ExecutionContext.Restore(empty);
            if (Interlocked.Decrement(ref _unfinished) == 0)
            {
                _done.Release();
            }
        }
    }

    // Returns the time that it took.
    private long Work(int worker)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            while (!_stopping && Interlocked.Increment(ref _claimed) - 1 is int unit && unit < _units)
            {
                bool worked = _runUnit(_job, unit, worker);
                if (worked && worker == 0)
                {
                    _watch.Note(StepKind.Unit);
                }

                if (worked && _watch.HasFired)
                {
                    _stopping = true;
                }
            }
        }
        catch (Exception exception)
        {
            Fail(exception);
        }

        return Stopwatch.GetTimestamp() - start;
    }

    private void Fail(Exception exception)
    {
        Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(exception), null);
        _stopping = true;
    }
}
