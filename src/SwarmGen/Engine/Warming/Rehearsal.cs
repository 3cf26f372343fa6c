using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime;
using System.Runtime.CompilerServices;
using SwarmGen.Engine.Running;

namespace SwarmGen.Engine.Warming;

/// <summary>Uses a swarm in every way that a loop can, until the JIT has nothing more to do.</summary>
/// <remarks>
/// A method's first code is slow, and a long loop in it is compiled again on the thread that runs it. Only use makes
/// the runtime replace that code, some time later and in the background.
/// </remarks>
internal sealed class Rehearsal(SwarmOptimizer swarm, Run run, Rehearsal.Drivers drivers)
{
    private const int Frames = 4;

    // The runtime waits a tenth of a second before it counts calls.
    private static readonly TimeSpan Calm = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(2);

    // Short runs reach their last stages often, and long ones what comes only after many generations.
    private static readonly int[] Evaluations = [300, 1200, 5000, 20_000];

    private readonly double[] _lower = run.Bounds.LowerValues.ToArray();
    private readonly double[] _upper = run.Bounds.UpperValues.ToArray();
    private readonly double[] _rows = new double[swarm.BatchSize * swarm.Dimension];
    private readonly double[] _values = new double[swarm.BatchSize * run.Settings.Objectives];

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Code that was trimmed needs no compiling.")]
    public void Perform<T>(T objective)
    {
        if (RuntimeFeature.IsDynamicCodeCompiled)
        {
            Precompiler.Compile(swarm, objective);
        }

        using var timeout = new CancellationTokenSource(Longest);
        (long compiled, long since) = (-1, 0);
        for (int pass = 0; !timeout.IsCancellationRequested; pass++)
        {
            swarm.Reset((ulong)pass);
            Search(Evaluations[pass % Evaluations.Length], maximize: pass % 5 == 4, timeout.Token);
            Follow(timeout.Token);
            AskAndRead();
            if (JitInfo.GetCompiledMethodCount() is long count && count != compiled)
            {
                (compiled, since) = (count, Stopwatch.GetTimestamp());
            }

            bool isSettled = !RuntimeFeature.IsDynamicCodeCompiled || Stopwatch.GetElapsedTime(since) > Calm;
            if (isSettled && pass >= Evaluations.Length)
            {
                return;
            }
        }
    }

    private void Search(int evaluations, bool maximize, CancellationToken timeout)
    {
        swarm.StartFrom([]);
        swarm.SetBudget(evaluations);
        drivers.Run(TimeSpan.Zero, maximize, timeout);
        if (!run.IsFinished)
        {
            drivers.Run(null, maximize, timeout);
        }
    }

    private void Follow(CancellationToken timeout)
    {
        swarm.SetBounds(_lower, _upper);
        for (int frame = 0; frame < Frames; frame++)
        {
            swarm.Track();
            swarm.SetBudget(Evaluations[0], timeLimit: TimeSpan.FromMicroseconds(100 * frame * frame));
            drivers.Run(null, false, timeout);
        }

        // A step takes no token, so a costly objective is spared it.
        if (!timeout.IsCancellationRequested)
        {
            swarm.Track();
            swarm.SetBudget(Evaluations[0]);
            drivers.Step();
        }
    }

    private void AskAndRead()
    {
        swarm.Track();
        swarm.SetBudget(Evaluations[0]);
        if (swarm.Ask(_rows) is int rows and > 0)
        {
            swarm.Tell(_values.AsSpan(0, rows * run.Settings.Objectives));
        }

        swarm.GetStatus();
        swarm.CopyPositions(_rows);
        swarm.CopySubSwarmBest(0, _rows);
    }

    /// <summary>Runs the swarm for a generation; or for a slice or to its end, maximising or not.</summary>
    internal sealed record Drivers(Action Step, Action<TimeSpan?, bool, CancellationToken> Run);
}
