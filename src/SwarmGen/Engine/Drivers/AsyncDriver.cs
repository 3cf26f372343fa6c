using SwarmGen.CompilerServices;
using SwarmGen.Engine.Running;

namespace SwarmGen.Engine.Drivers;

/// <summary>Drives a run whose points are scored elsewhere.</summary>
/// <remarks>
/// It changes the run only while it holds the gate, and records each answer as it arrives, so whoever else takes the
/// gate finds a run that can be saved and has lost nothing.
/// </remarks>
internal sealed class AsyncDriver(Run run, Lock gate, RemoteObjective objective, int maxConcurrency, int? rowsPerCall)
{
    // The longest wait that a timer accepts. A longer limit is still checked after each generation.
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(49);

    public async Task RunAsync(CancellationToken caller)
    {
        if (run.HasNoTime)
        {
            lock (gate)
            {
                run.Skip(StopReason.TimeLimit);
                return;
            }
        }

        using var ending = CancellationTokenSource.CreateLinkedTokenSource(caller, run.Scoring.Abandonment);
        CancellationToken cancellation = ending.Token;
        try
        {
            ReadOnlyMemory<double> tolerances =
                await objective.OpenAsync(run.Settings.Dimension, cancellation).ConfigureAwait(false);
            var courier = new Courier(run, gate, objective, tolerances, maxConcurrency, rowsPerCall);
            while (!run.IsFinished && !cancellation.IsCancellationRequested)
            {
                // A timer may fire a little before the clock agrees, and then the run goes on with a new one.
                using CancellationTokenSource deadline = StartDeadline();
                using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, deadline.Token);
                await RunUntilAsync(courier, stop.Token).ConfigureAwait(false);
                Change(() => run.Interrupt(run.Clock.IsOutOfTime, cancellation.IsCancellationRequested));
            }
        }
        catch (OperationCanceledException stopped) when (stopped.CancellationToken == cancellation)
        {
            // It was cancelled while the objective was being opened.
        }
        catch when (run.Ledger.IsBatchOpen)
        {
            // What had arrived is kept, and the next call asks for the rest again.
            Change(() => run.Pause(StopReason.None));
            throw;
        }

        Change(() => run.Pause(StopReason.Cancelled));
    }

    private CancellationTokenSource StartDeadline()
    {
        lock (gate)
        {
            run.Clock.Start();
            var left = TimeSpan.FromTicks(Math.Max(0, run.Ledger.Budget.Ticks - run.Clock.ElapsedTicks));
            TimeProvider time = run.Settings.Options.TimeProvider;
            return left > LongestTimer
                ? new()
                : new(TimeSpan.FromMilliseconds(Math.Ceiling(left.TotalMilliseconds)), time);
        }
    }

    private async Task RunUntilAsync(Courier courier, CancellationToken stop)
    {
        while (!run.IsFinished && !stop.IsCancellationRequested)
        {
            Change(run.Open);
            if (courier.CarriesConstraints && !await MeasureAsync(courier, stop).ConfigureAwait(false))
            {
                return;
            }

            Change(() => Exchange.Measure(run));
            if (!await courier.FetchAsync(values: true, constraints: false, stop).ConfigureAwait(false))
            {
                return;
            }

            Change(run.Close);
            objective.Observe(run.Snapshot.Read());
        }
    }

    // The values make the same trip, unless the objective must not see a point that turns out to be infeasible.
    private async Task<bool> MeasureAsync(Courier courier, CancellationToken stop)
    {
        lock (gate)
        {
            if (!run.BeginMeasuring(hasConstraints: true))
            {
                return true;
            }

            // The points stay marked as unmeasured until the objective's own constraints are added to these.
            run.Scoring.Constraints.Declare(courier.Tolerances);
            for (int tile = 0; tile < run.Batch.Tiles; tile++)
            {
                run.Scoring.Constraints.Measure(run.Batch, tile, own: [], tolerances: [], worker: 0);
            }
        }

        bool values = !run.Settings.Options.SkipInfeasible;
        return await courier.FetchAsync(values, constraints: true, stop).ConfigureAwait(false);
    }

    private void Change(Action change)
    {
        lock (gate)
        {
            if (!run.IsFinished)
            {
                change();
            }
        }
    }
}
