using SwarmGen.CompilerServices;
using SwarmGen.Engine;
using SwarmGen.Engine.Checkpoints;
using SwarmGen.Engine.Drivers;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Restarting;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Warming;
using SwarmGen.Numerics;

namespace SwarmGen;

/// <summary>The base class of every algorithm: one swarm, its memory, and the run that it is in.</summary>
/// <remarks>
/// After <see cref="Prepare"/>, running it allocates nothing. It serves one call at a time: a second, from the
/// objective or from another thread, throws and changes nothing.
/// </remarks>
public abstract class SwarmOptimizer : IDisposable
{
    private readonly Settings _settings;
    private readonly Custody _custody;
    private DeclaredSwarm? _declared;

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
        _custody = new Custody(_settings, this, Conduct);
        _settings.RequireOneObjective(this is not ParetoOptimizer, GetType().Name, nameof(SwarmOptions.Objectives));
    }

    /// <summary>For a method that is a schedule over others, and overrides <see cref="Conduct"/>.</summary>
    private protected SwarmOptimizer(Settings settings)
    {
        _settings = settings;
        _custody = new Custody(settings, this, Conduct);
        settings.RequireOneObjective(true, GetType().Name, nameof(SwarmOptions.Objectives));
    }

    /// <summary>The number of variables.</summary>
    public int Dimension => _settings.Dimension;

    /// <summary>The number of sub-swarms.</summary>
    public int SubSwarmCount => _settings.SubSwarms;

    /// <summary>The number of particles in all, which is the most rows that one <see cref="Ask"/> gives.</summary>
    public int BatchSize => _settings.BatchSize;

    /// <summary>The best value so far, or positive infinity if no point has had a value other than NaN.</summary>
    public double BestValue => Result.Value;

    /// <summary>
    /// The point that has <see cref="BestValue"/>, or the middle of the box if there is none. Until a new run's first
    /// step, it is the last run's best, moved into the box. The span is valid until the swarm next moves.
    /// </summary>
    public ReadOnlySpan<double> BestPosition => _custody.Latest.Position.Span;

    /// <summary>Where the run stands: what <c>Minimize</c> returns, for those who step or ask and tell.</summary>
    public RunResult Result => _custody.Latest.Read();

    /// <summary>
    /// Evenly spaced generations of this run, at most <see cref="SwarmOptions.HistoryCapacity"/> of them. The span is
    /// valid until the swarm next moves.
    /// </summary>
    public ReadOnlySpan<SwarmStatus> History => _custody.Run.Observers.History.Entries;

    internal Settings Settings => _settings;

    /// <summary>What hooks and coefficients can see and change, from <c>OnPrepare</c> on.</summary>
    protected SwarmState State => Declared.State;

    private protected Custody Custody => _custody;

    private protected Protocol Protocol { get; } = new();

    private protected DeclaredSwarm Declared => _declared ?? RefuseState();

    /// <summary>Checks the algorithm's parameters and rents all memory. The first use of a swarm calls it.</summary>
    /// <exception cref="ArgumentException">
    /// The algorithm cannot work with a parameter or with the swarm's shape.
    /// </exception>
    /// <exception cref="InsufficientMemoryException">The swarm does not fit. The message gives its need.</exception>
    public void Prepare() => _ = _custody.Run;

    /// <summary>
    /// Compiles all that later calls with this type of objective can reach, and leaves the run as it was. Call it on
    /// the thread that will make them.
    /// </summary>
    /// <remarks>
    /// It rehearses for up to two seconds, calling the objective, the constraints and the algorithm's hooks, but no
    /// observer. Pass the same lambda or method as later: each has code of its own.
    /// </remarks>
    /// <typeparam name="T">The objective's type.</typeparam>
    /// <param name="objective">The function.</param>
    public void Warm<T>(T objective)
        where T : IObjective
    {
        RequireObjective(objective);
        Warm(objective, new(() => Step(objective), (slice, maximize, token) => Run(objective, slice, token, maximize)));
    }

    /// <inheritdoc cref="Warm{T}(T)"/>
    public void Warm(Func<ReadOnlySpan<double>, double> objective) => Warm(new DelegateObjective(objective));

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
    /// <remarks>If the objective changes between slices, call <see cref="Track"/>.</remarks>
    /// <typeparam name="T">The objective's type. A struct is passed by value and never boxed.</typeparam>
    /// <param name="objective">The function to minimise.</param>
    /// <param name="slice">
    /// How long to run. Without <see cref="SwarmOptions.KeepDeadlines"/>, even the shortest makes some progress.
    /// </param>
    /// <param name="cancellation">Pauses the run between two evaluations. It does not throw.</param>
    /// <returns>The best value so far, with <see cref="StopReason.Paused"/> if the run can go on.</returns>
    /// <exception cref="InvalidOperationException">The run has finished: call <see cref="Reset"/> first.</exception>
    public RunResult MinimizeFor<T>(T objective, TimeSpan slice, CancellationToken cancellation = default)
        where T : IObjective => Run(objective, slice, cancellation);

    /// <inheritdoc cref="MinimizeFor{T}(T, TimeSpan, CancellationToken)"/>
    public RunResult MinimizeFor(
        Func<ReadOnlySpan<double>, double> objective, TimeSpan slice, CancellationToken cancellation = default) =>
        MinimizeFor(new DelegateObjective(objective), slice, cancellation);

    /// <summary>
    /// As <see cref="Minimize{T}"/>, for the greatest value. The target is then a value to reach or pass, and results
    /// hold the function's own values, with negative infinity for none.
    /// </summary>
    /// <inheritdoc cref="Minimize{T}(T, CancellationToken)"/>
    public RunResult Maximize<T>(T objective, CancellationToken cancellation = default)
        where T : IObjective => Run(objective, slice: null, cancellation, maximize: true);

    /// <inheritdoc cref="Maximize{T}(T, CancellationToken)"/>
    public RunResult Maximize(Func<ReadOnlySpan<double>, double> objective, CancellationToken cancellation = default) =>
        Maximize(new DelegateObjective(objective), cancellation);

    /// <summary>As <see cref="MinimizeFor{T}"/>, for the greatest value.</summary>
    /// <inheritdoc cref="MinimizeFor{T}(T, TimeSpan, CancellationToken)"/>
    public RunResult MaximizeFor<T>(T objective, TimeSpan slice, CancellationToken cancellation = default)
        where T : IObjective => Run(objective, slice, cancellation, maximize: true);

    /// <inheritdoc cref="MaximizeFor{T}(T, TimeSpan, CancellationToken)"/>
    public RunResult MaximizeFor(
        Func<ReadOnlySpan<double>, double> objective, TimeSpan slice, CancellationToken cancellation = default) =>
        MaximizeFor(new DelegateObjective(objective), slice, cancellation);

    /// <summary>Runs one generation. The first scores the starting positions.</summary>
    /// <typeparam name="T">The objective's type. A struct is passed by value and never boxed.</typeparam>
    /// <param name="objective">The function to minimise.</param>
    /// <returns>False once the run has stopped.</returns>
    public bool Step<T>(T objective)
        where T : IObjective
    {
        using Custody.Use use = _custody.Enter();
        Run run = use.Run;
        RequireObjective(objective);
        Protocol.RequireRunnable(run);
        if (!run.IsFinished)
        {
            Driver.Drive(run, objective, once: true, slice: null, CancellationToken.None);
        }

        return !run.IsFinished && !run.Ledger.IsStale && !run.Scoring.IsAbandoned;
    }

    /// <inheritdoc cref="Step{T}(T)"/>
    public bool Step(Func<ReadOnlySpan<double>, double> objective) => Step(new DelegateObjective(objective));

    /// <summary>Gives the next points to score. Answer with <c>Tell</c>.</summary>
    /// <param name="positions">
    /// Receives the rows. It needs room for <see cref="BatchSize"/> rows of <see cref="Dimension"/> values.
    /// </param>
    /// <returns>The number of rows, or 0 once the run has stopped.</returns>
    /// <exception cref="ArgumentException">The span is too short.</exception>
    /// <exception cref="InvalidOperationException">The last rows still wait for their values.</exception>
    public int Ask(Span<double> positions)
    {
        using Custody.Use use = _custody.Enter();
        RequireRoom(positions, BatchSize, nameof(positions));
        Protocol.RequireRunnable(use.Run);
        int rows = Exchange.Ask(use.Run, positions);
        Protocol.Handout = rows > 0 ? Handout.Asked : Handout.None;
        return rows;
    }

    /// <summary>Gives the values of the rows from <see cref="Ask"/>, and lets the run learn from them.</summary>
    /// <param name="values">One value per row and objective, row after row in the same order.</param>
    /// <exception cref="ArgumentException">
    /// The count is not that of the rows. They still wait for their values.
    /// </exception>
    /// <exception cref="InvalidOperationException">Nothing was asked.</exception>
    public void Tell(ReadOnlySpan<double> values) => Tell(values, []);

    /// <summary>Gives the values of the rows from <see cref="Ask"/> and of their constraints.</summary>
    /// <param name="values">One value per row and objective, row after row in the same order.</param>
    /// <param name="constraints">
    /// The same number of values for each row, row after row. A constraint holds when its value is zero or less; for
    /// an equality, pass <c>Math.Abs(h) - tolerance</c>.
    /// </param>
    /// <exception cref="ArgumentException">A count does not fit the rows. They still wait for their values.</exception>
    /// <exception cref="InvalidOperationException">Nothing was asked.</exception>
    public void Tell(ReadOnlySpan<double> values, ReadOnlySpan<double> constraints)
    {
        using Custody.Use use = _custody.Enter();
        Protocol.RequireAnswer(use.Run, values, constraints);
        Exchange.Tell(use.Run, values, constraints);
    }

    /// <summary>Runs until a limit is met, scoring each generation through an asynchronous evaluator.</summary>
    /// <param name="evaluator">Scores rows of points.</param>
    /// <param name="maxConcurrency">The most calls of the evaluator that are under way at once.</param>
    /// <param name="rowsPerCall">
    /// The most rows in one call, or null to share a generation evenly between the calls. A cluster then chooses.
    /// </param>
    /// <param name="cancellation">Pauses the run, keeping the values that have arrived. It does not throw.</param>
    /// <returns>The best value, and why the run stopped.</returns>
    /// <exception cref="InvalidOperationException">The run has finished: call <see cref="Reset"/> first.</exception>
    public Task<RunResult> MinimizeAsync(
        BatchEvaluator evaluator,
        int maxConcurrency = 1,
        int? rowsPerCall = null,
        CancellationToken cancellation = default) =>
        RunAsync(evaluator, maxConcurrency, rowsPerCall, maximize: false, cancellation);

    /// <summary>As <see cref="MinimizeAsync"/>, for the greatest value.</summary>
    /// <inheritdoc cref="MinimizeAsync"/>
    public Task<RunResult> MaximizeAsync(
        BatchEvaluator evaluator,
        int maxConcurrency = 1,
        int? rowsPerCall = null,
        CancellationToken cancellation = default) =>
        RunAsync(evaluator, maxConcurrency, rowsPerCall, maximize: true, cancellation);

    /// <summary>Forgets the run. The next one is that of a new instance with this seed.</summary>
    /// <param name="seed">The seed, or null for <see cref="SwarmOptions.Seed"/>.</param>
    public void Reset(ulong? seed = null)
    {
        using Custody.Use use = _custody.Enter();
        Protocol.Handout = Handout.None;
        use.Run.Reset(seed ?? _settings.Options.Seed);
    }

    /// <summary>
    /// Before a run's first step, starts the first particles at given points. The rest start as usual.
    /// </summary>
    /// <param name="points">
    /// At most a row of <see cref="Dimension"/> values for each particle. Each goes to the nearest legal one.
    /// </param>
    /// <exception cref="ArgumentException">The rows are incomplete or too many, or a value is not finite.</exception>
    /// <exception cref="InvalidOperationException">The run has begun: call <see cref="Reset"/> first.</exception>
    public void StartFrom(ReadOnlySpan<double> points)
    {
        using Custody.Use use = _custody.Enter();
        int particles = _settings.SubSwarms * _settings.Particles;
        if (points.Length % Dimension != 0 || points.Length / Dimension > particles)
        {
            throw Refusal.Invalid(
                nameof(points),
                $"points has {points.Length} values, and must be up to {particles} rows of {Dimension}.");
        }

        Finite.Require(points);
        if (use.Run.Ledger.HasBegun)
        {
            throw new InvalidOperationException("The run has begun. Call Reset or Track before StartFrom.");
        }

        use.Run.StartFrom(points);
    }

    /// <summary>
    /// Starts a new run from this swarm, for an objective that has changed. The budget starts again, and the first
    /// generation scores the bests anew.
    /// </summary>
    /// <param name="spread">
    /// How far the optimum may have moved, as a share of each variable's range, from 0 to 1. Every second particle
    /// is displaced from its best by up to that, and every velocity is drawn within it.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The spread is not from 0 to 1.</exception>
    public void Track(double spread = 0.05)
    {
        using Custody.Use use = _custody.Enter();
        if (spread is not (>= 0 and <= 1))
        {
            throw Refusal.OutOfRange(nameof(spread), spread, $"The spread must be from 0 to 1.");
        }

        Protocol.RequireWhole(use.Run);
        Protocol.Handout = Handout.None;
        use.Run.Track(spread);
    }

    /// <summary>
    /// Gives the same variables new bounds. This ends a run that has begun; <see cref="Track"/> carries its swarm into
    /// the new box, and <see cref="Reset"/> starts afresh there. Each variable keeps its kind, and its steps or list.
    /// </summary>
    /// <param name="lower">Each variable's least value.</param>
    /// <param name="upper">Each variable's greatest value.</param>
    /// <exception cref="ArgumentException">
    /// The bounds are not valid, or not <see cref="Dimension"/> in number.
    /// </exception>
    public void SetBounds(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        using Custody.Use use = _custody.Enter();
        SearchSpace.CheckBounds(lower, upper);
        if (lower.Length != Dimension)
        {
            throw Refusal.Invalid(
                nameof(lower), $"lower has {lower.Length} bounds, and the swarm has {Dimension} variables.");
        }

        _settings.Space.CheckRanges(lower, upper, nameof(lower));
        Protocol.Handout = Handout.None;
        use.Run.SetBounds(lower, upper);
    }

    /// <summary>
    /// Replaces all of the limits, for this run and later ones. They count from the run's start, so a finished run can
    /// go on under larger ones. If the objective has changed, call <see cref="Track"/> as well.
    /// </summary>
    /// <param name="maxEvaluations">As <see cref="SwarmOptions.MaxEvaluations"/>.</param>
    /// <param name="maxGenerations">As <see cref="SwarmOptions.MaxGenerations"/>.</param>
    /// <param name="timeLimit">
    /// As <see cref="SwarmOptions.TimeLimit"/>. With zero or less, calls return at once, and their result
    /// <see cref="RunResult.IsStale"/>.
    /// </param>
    /// <param name="target">As <see cref="SwarmOptions.Target"/>.</param>
    /// <param name="stallGenerations">As <see cref="SwarmOptions.StallGenerations"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">A limit is out of range.</exception>
    public void SetBudget(
        long? maxEvaluations = null,
        long? maxGenerations = null,
        TimeSpan? timeLimit = null,
        double? target = null,
        long? stallGenerations = null)
    {
        using Custody.Use use = _custody.Enter();
        Protocol.RequireNothingAsked();
        _settings.RequireOneObjective(target is not null, nameof(target));
        use.Run.SetBudget(
            Budget.Create(
                _settings.DefaultEvaluations, maxEvaluations, maxGenerations, timeLimit, target, stallGenerations),
            isOpenEnded: (maxEvaluations ?? maxGenerations ?? stallGenerations ?? timeLimit?.Ticks ?? target) is null);
    }

    /// <summary>Writes the whole run, at whatever point it stands, in a form that any SIMD width can load.</summary>
    /// <param name="stream">Where to write. It need not seek, and is left open.</param>
    /// <remarks>
    /// A callback may call it. So may any thread during <see cref="MinimizeAsync"/>, and then the checkpoint holds
    /// every value that has arrived.
    /// </remarks>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        _custody.WhileStill(stream, static (run, stream) =>
        {
            Protocol.RequireWhole(run);
            Checkpoint.Save(run, stream);
        });
    }

    /// <summary>
    /// Replaces the run, its limits included, with a saved one. Give this swarm the parameters that the saved one had.
    /// </summary>
    /// <param name="stream">Where to read. It need not seek, and is left open, just past the checkpoint.</param>
    /// <exception cref="InvalidDataException">
    /// The checkpoint is cut short, altered, newer, or from another algorithm, shape or box. The swarm is as it was.
    /// </exception>
    public void Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using Custody.Use use = _custody.Enter();
        Checkpoint.Load(use.Run, stream);
        Protocol.Handout = use.Run.Ledger.Phase == Phase.Evaluating ? Handout.Restored : Handout.None;
    }

    /// <summary>Works out the status now. The diversity takes a pass over all particles.</summary>
    /// <returns>The status. On another thread than the run's, it is that of the last complete batch.</returns>
    public SwarmStatus GetStatus() => _custody.Status();

    /// <summary>Copies the best point so far. Another thread gets a point and a result that belong together.</summary>
    /// <param name="position">Receives <see cref="Dimension"/> values.</param>
    /// <returns>The result that goes with the point.</returns>
    /// <exception cref="ArgumentException">The span is too short.</exception>
    public RunResult CopyBest(Span<double> position)
    {
        RequireRoom(position, 1, nameof(position));
        return _custody.Latest.Read(position);
    }

    /// <summary>Copies every particle's position, sub-swarm after sub-swarm.</summary>
    /// <param name="positions">
    /// Receives <see cref="BatchSize"/> rows of <see cref="Dimension"/> values. Where the population's size changes,
    /// the rows past its present end are NaN.
    /// </param>
    /// <exception cref="ArgumentException">The span is too short.</exception>
    public void CopyPositions(Span<double> positions)
    {
        RequireRoom(positions, BatchSize, nameof(positions));
        Run run = _custody.Run;
        if (run.Ledger.Phase == Phase.Fresh)
        {
            using Custody.Use use = _custody.Enter();
            run.StartFrom([]);
        }

        Batch crowd = run.Strategy.Crowd;
        int filled = crowd.Shape.Particles * Dimension;
        crowd.Coordinates.ReadAll(positions);
        run.Bounds.Decode(positions[..filled]);
        positions[filled..(BatchSize * Dimension)].Fill(double.NaN);
    }

    /// <summary>Copies the best point of one sub-swarm, since the last restart and before any polish.</summary>
    /// <param name="subSwarm">The sub-swarm, counted from 0.</param>
    /// <param name="position">Receives <see cref="Dimension"/> values.</param>
    /// <returns>The point's value, or positive infinity if the sub-swarm has no best yet.</returns>
    /// <exception cref="ArgumentException">There is no such sub-swarm, or the span is too short.</exception>
    public double CopySubSwarmBest(int subSwarm, Span<double> position)
    {
        RequireRoom(position, 1, nameof(position));
        Run run = _custody.Run;
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)subSwarm, (uint)SubSwarmCount, nameof(subSwarm));
        if (_declared is not { State: var state } || !run.Ledger.HasBegun)
        {
            return CopyBest(position).Value;
        }

        state.SubSwarmBest(subSwarm).CopyTo(position);
        run.Bounds.Decode(position[..Dimension]);
        return run.Scoring.Signed(state.SubSwarmBestScore(subSwarm).ReportedValue);
    }

    /// <summary>
    /// Returns the memory to the pool and ends the threads. A call that is under way ends first, as
    /// <see cref="StopReason.Cancelled"/>, and frees them as it returns. A second call does nothing.
    /// </summary>
    public void Dispose()
    {
        _custody.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Makes this declared class a proposer in a run, which may be another method's.</summary>
    internal DeclaredSwarm Join(Run run, string part, int constraintRoom = 0) =>
        _declared = new(run, run.Arena.Part(part), (IGeneratedSwarm)this, _settings, constraintRoom);

    /// <summary>Makes what conducts a run of this class.</summary>
    internal virtual Strategy Conduct(Run run)
    {
        DeclaredSwarm swarm = Join(run, "swarm");
        return _settings.HasRounds ? new Rounds(run, swarm) : swarm;
    }

    private protected void Warm<T>(T objective, Rehearsal.Drivers drivers)
    {
        Bookmark bookmark;
        Handout handout = Protocol.Handout;
        using (Custody.Use use = _custody.Enter())
        {
            Protocol.RequireWhole(use.Run);
            bookmark = new(use.Run);
        }

        try
        {
            new Rehearsal(this, _custody.Run, drivers).Perform(objective);
        }
        finally
        {
            using Custody.Use use = _custody.Enter();
            bookmark.Restore();
            Protocol.Handout = handout;
        }
    }

    // Apart from the property, so that the property is small enough to be inlined.
    private static DeclaredSwarm RefuseState() =>
        throw new InvalidOperationException("State does not exist before Prepare.");

    private void RequireObjective<T>(T objective)
    {
        _settings.RequireOneObjective(true, "A function that returns its value", nameof(objective));
        if (objective is null)
        {
            throw new ArgumentNullException(nameof(objective));
        }
    }

    private RunResult Run<T>(T objective, TimeSpan? slice, CancellationToken cancellation, bool maximize = false)
        where T : IObjective
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(slice ?? TimeSpan.Zero, TimeSpan.Zero, nameof(slice));
        using Custody.Use use = _custody.Enter();
        RequireObjective(objective);
        Protocol.RequireUnfinished(use.Run, maximize);
        Driver.Drive(use.Run, objective, once: false, slice, cancellation);
        return use.Result;
    }

    private async Task<RunResult> RunAsync(
        BatchEvaluator evaluator, int maxConcurrency, int? rowsPerCall, bool maximize, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(evaluator);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxConcurrency);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rowsPerCall ?? 1, nameof(rowsPerCall));
        using Custody.Use use = _custody.EnterAsynchronous();
        RemoteObjective objective = PlainEvaluator.Behind(evaluator);
        _settings.RequireOneObjective(maximize, nameof(MaximizeAsync), nameof(evaluator));
        _settings.RequireOneObjective(objective is not PlainEvaluator, "A cluster's evaluator", nameof(evaluator));
        Protocol.RequireUnfinished(use.Run, maximize);
        var driver = new AsyncDriver(use.Run, _custody.Gate, objective, maxConcurrency, rowsPerCall);
        await driver.RunAsync(cancellation).ConfigureAwait(false);
        return use.Result;
    }

    private void RequireRoom(Span<double> span, int rows, string name)
    {
        if (span.Length < rows * Dimension)
        {
            throw Refusal.Invalid(
                name, $"{name} has room for {span.Length} values, and {rows} x {Dimension} are needed.");
        }
    }
}
