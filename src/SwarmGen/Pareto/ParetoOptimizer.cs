using System.Runtime.CompilerServices;
using SwarmGen.Engine;
using SwarmGen.Engine.Drivers;
using SwarmGen.Engine.Fronts;
using SwarmGen.Engine.Running;

namespace SwarmGen;

/// <summary>The base class of an algorithm that ranks points by dominance, and keeps a front of the best.</summary>
/// <remarks>
/// <see cref="SwarmOptions.Objectives"/> gives the number of objectives. What the base class reports as the best is
/// the best in the first of them. With only one, the class runs like any other.
/// </remarks>
public abstract class ParetoOptimizer : SwarmOptimizer
{
    /// <inheritdoc cref="SwarmOptimizer(SearchSpace, SwarmOptions?)"/>
    protected ParetoOptimizer(SearchSpace space, SwarmOptions? options)
        : base(space, options)
    {
        long coordinates = (long)FrontSize * Dimension;
        if (coordinates > Settings.MaxCoordinates / 2)
        {
            throw Refusal.OutOfRange(
                nameof(SwarmOptions.FrontSize),
                coordinates,
                $"FrontSize times the dimension must be at most {Settings.MaxCoordinates / 2}.");
        }
    }

    /// <summary>The number of objectives.</summary>
    public int Objectives => Settings.Objectives;

    /// <summary>
    /// For hooks and donors, the front as the last generation left it. A point's score is the better, the more the
    /// front would lose with it. It is empty until some point is feasible.
    /// </summary>
    protected Archive Front => Referee.Guides;

    private int FrontSize => Settings.Options.FrontSize;

    private Referee Referee => Declared.Referee!;

    /// <summary>Runs until a limit is met. A run that was paused or stepped goes on from where it stands.</summary>
    /// <typeparam name="T">The function's type. A struct is passed by value and never boxed.</typeparam>
    /// <param name="objective">The function, which writes every objective.</param>
    /// <param name="cancellation">Pauses the run between two evaluations. It does not throw.</param>
    /// <returns>Why the run stopped. <see cref="GetFront"/> gives the points.</returns>
    /// <exception cref="InvalidOperationException">
    /// The run has finished, or the function left an objective unwritten.
    /// </exception>
    public new RunResult Minimize<T>(T objective, CancellationToken cancellation = default)
        where T : IMultiObjective => Drive(objective, once: false, slice: null, cancellation);

    /// <inheritdoc cref="Minimize{T}(T, CancellationToken)"/>
    public RunResult Minimize(
        Action<ReadOnlySpan<double>, Span<double>> objective, CancellationToken cancellation = default) =>
        Minimize(new DelegateMultiObjective(objective), cancellation);

    /// <inheritdoc cref="SwarmOptimizer.MinimizeFor{T}(T, TimeSpan, CancellationToken)"/>
    public new RunResult MinimizeFor<T>(T objective, TimeSpan slice, CancellationToken cancellation = default)
        where T : IMultiObjective
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(slice, TimeSpan.Zero);
        return Drive(objective, once: false, slice, cancellation);
    }

    /// <inheritdoc cref="MinimizeFor{T}(T, TimeSpan, CancellationToken)"/>
    public RunResult MinimizeFor(
        Action<ReadOnlySpan<double>, Span<double>> objective,
        TimeSpan slice,
        CancellationToken cancellation = default) =>
        MinimizeFor(new DelegateMultiObjective(objective), slice, cancellation);

    /// <inheritdoc cref="SwarmOptimizer.Step{T}(T)"/>
    public new bool Step<T>(T objective)
        where T : IMultiObjective =>
        Drive(objective, once: true, slice: null, CancellationToken.None).StopReason == StopReason.None;

    /// <inheritdoc cref="Step{T}(T)"/>
    public bool Step(Action<ReadOnlySpan<double>, Span<double>> objective) =>
        Step(new DelegateMultiObjective(objective));

    /// <inheritdoc cref="SwarmOptimizer.Warm{T}(T)"/>
    public new void Warm<T>(T objective)
        where T : IMultiObjective =>
        Warm(objective, new(() => Step(objective), (slice, _, token) => Drive(objective, once: false, slice, token)));

    /// <inheritdoc cref="Warm{T}(T)"/>
    public void Warm(Action<ReadOnlySpan<double>, Span<double>> objective) =>
        Warm(new DelegateMultiObjective(objective));

    /// <summary>Copies the front as the last whole generation left it. A callback may call it.</summary>
    /// <returns>A new front, which later generations do not change.</returns>
    /// <exception cref="InvalidOperationException">There is one objective, or another thread is running.</exception>
    public ParetoFront GetFront()
    {
        RequireSeveral();
        ParetoFront front = null!;
        Custody.WhileStill(this, (_, swarm) => front = swarm.Report(swarm.Result));
        return front;
    }

    /// <summary>The options of a call that is given the number of objectives apart from them.</summary>
    internal static SwarmOptions ForOneCall(SwarmOptions options, int objectives)
    {
        if (objectives is < 2 or > Settings.MaxObjectives)
        {
            throw Refusal.OutOfRange(
                nameof(objectives), objectives, $"objectives must be from 2 to {Settings.MaxObjectives}.");
        }

        return options.Objectives == 1 || options.Objectives == objectives
            ? options with { Objectives = objectives, IsOneCall = true }
            : throw Refusal.Invalid(
                nameof(objectives), $"objectives is {objectives}, and the options say {options.Objectives}.");
    }

    /// <summary>For the one call: a cancelled run never goes on, so its half-scored generation counts too.</summary>
    internal ParetoFront Solve<T>(T objective, CancellationToken cancellation)
        where T : IMultiObjective
    {
        RunResult result = Drive(objective, once: false, slice: null, cancellation, isLast: true);
        return Report(result);
    }

    internal bool Replaces(int particle) => ReplacesBest(particle);

    internal int? SoleObjective(int subSwarm) => ObjectiveOf(subSwarm);

    /// <summary>How a particle's last position fared.</summary>
    /// <param name="particle">The particle.</param>
    /// <returns>Its standing, from <c>BeforeUpdate</c> on.</returns>
    protected Standing StandingOf(int particle) => Referee.StandingOf(particle);

    /// <summary>Whether a position replaces its personal best. By default it does unless that dominates it.</summary>
    /// <param name="particle">A particle that has been scored.</param>
    /// <returns>True to replace it.</returns>
    protected virtual bool ReplacesBest(int particle) => StandingOf(particle) != Standing.Dominated;

    /// <summary>The objective by which alone a sub-swarm judges its bests, in place of dominance.</summary>
    /// <param name="subSwarm">The sub-swarm.</param>
    /// <returns>The objective's index; by default null, for all of them.</returns>
    protected virtual int? ObjectiveOf(int subSwarm) => null;

    private RunResult Drive<T>(
        T objective, bool once, TimeSpan? slice, CancellationToken cancellation, bool isLast = false)
        where T : IMultiObjective
    {
        RequireSeveral();
        using Custody.Use use = Custody.Enter();
        Run run = use.Run;
        if (once)
        {
            Protocol.RequireRunnable(run);
        }
        else
        {
            Protocol.RequireUnfinished(run);
        }

        MultiEvaluator<T> evaluator = EvaluatorFor(objective, run);
        try
        {
            if (!run.IsFinished)
            {
                Driver.Drive(run, ref evaluator, once, slice, cancellation);
            }

            if (isLast && run.Ledger.Phase == Phase.Evaluating)
            {
                Referee.Judge();
            }

            Referee.Front.Confirm();
            return use.Result;
        }
        catch (Exception thrown) when (run.Ledger.Phase == Phase.Evaluating && Overreach.IsBare(thrown))
        {
            throw Overreach.Like(
                thrown,
                $"The function went past the end of x, of f or of an array. The space has x[0] to x[{Dimension - 1}], "
                + $"and the objectives are f[0] to f[{Objectives - 1}].");
        }
        finally
        {
            run.Scoring.MultiSource = null;
        }
    }

    // Unoptimised code would box a struct to compare it with null.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static MultiEvaluator<T> EvaluatorFor<T>(T objective, Run run)
        where T : IMultiObjective =>
        objective is null ? throw new ArgumentNullException(nameof(objective)) : new(objective, run.Scoring);

    private ParetoFront Report(RunResult result)
    {
        Referee.Front.Confirm();
        return new(Referee.Front.ToPoints(Settings.Space), Objectives, result);
    }

    private void RequireSeveral()
    {
        if (Objectives == 1)
        {
            throw new InvalidOperationException(
                "This swarm has one objective. Give SwarmOptions.Objectives the number that the function writes.");
        }
    }
}
