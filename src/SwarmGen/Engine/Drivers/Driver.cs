using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Threading;

namespace SwarmGen.Engine.Drivers;

/// <summary>Drives a run on the caller's thread: to its end, for a slice of time, or for one generation.</summary>
internal static class Driver
{
    public static void Drive<T>(Run run, T objective, bool once, TimeSpan? slice, CancellationToken cancellation)
        where T : IObjective
    {
        var evaluator = new Evaluator<T>(objective, run.Scoring);
        run.Audit?.NoteCall(objective);
        try
        {
            Drive(run, ref evaluator, once, slice, cancellation);
        }
        catch (Exception thrown) when (run.Ledger.IsBatchOpen && Overreach.IsBare(thrown))
        {
            if (Overreach.Explain(objective, run, thrown) is { } clearer)
            {
                throw clearer;
            }

            throw;
        }
    }

    public static void Drive<TEvaluator>(
        Run run, ref TEvaluator evaluator, bool once, TimeSpan? slice, CancellationToken cancellation)
        where TEvaluator : struct, IEvaluator
    {
        run.Clock.Start();
        Watch watch = run.Clock.Watch(slice, cancellation);
        try
        {
            if (!watch.IsCancelled || run.HasNoTime)
            {
                // Unless its deadline is to be kept, even the shortest slice makes progress.
                if (run.HasNoTime || watch.ForeseesOverrun)
                {
                    run.Skip(watch.IsTimeLimit ? StopReason.TimeLimit : StopReason.Paused);
                    return;
                }

                run.GoOnWith(ref evaluator);
                if (Turn(run, ref evaluator, once, watch))
                {
                    return;
                }
            }

            // A watch that was set by the time limit has seen it pass, whatever a second reading would round to.
            bool isCancelled = watch.IsCancelled || run.Scoring.IsAbandoned;
            run.Interrupt((watch.IsTimeLimit && !isCancelled) || run.Clock.IsOutOfTime, isCancelled);
            watch.Note(StepKind.Closing);
        }
        catch when (run.Ledger.IsBatchOpen)
        {
            // The objective threw. What it had scored is kept, and the next call tries the same point again.
            run.Pause(StopReason.None);
            throw;
        }
        finally
        {
            run.Scoring.Source = null;
        }
    }

    // Returns false if it was interrupted. Only this loop is worth the optimiser's time in a process's first call.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static bool Turn<TEvaluator>(Run run, ref TEvaluator evaluator, bool once, in Watch watch)
        where TEvaluator : struct, IEvaluator
    {
        while (run.Advance(ref evaluator, watch))
        {
            if (run.IsFinished || (once && run.IsGenerationOver))
            {
                return true;
            }

            if (watch.HasFired || run.Scoring.IsAbandoned)
            {
                break;
            }
        }

        return false;
    }
}
