using SwarmGen.Numerics;

namespace SwarmGen;

/// <summary>How a run is seeded, sized, stopped and watched. Everything is optional.</summary>
/// <remarks>
/// A run stops at the first limit it meets. With none of <see cref="MaxEvaluations"/>, <see cref="MaxGenerations"/>
/// and <see cref="TimeLimit"/>, it gets 10,000 evaluations per variable. A swarm checks its options when it is made.
/// </remarks>
public sealed record SwarmOptions
{
    /// <summary>
    /// The seed. One seed gives one result, bit for bit, at any SIMD width and on any number of threads.
    /// </summary>
    public ulong Seed { get; init; }

    /// <summary>
    /// The most calls of the objective, even if that ends a generation early. Candidates that are not evaluated (lent
    /// values, skipped infeasible points) use it up too, so that every run ends.
    /// </summary>
    public long? MaxEvaluations { get; init; }

    /// <summary>The most moves. The evaluation of the starting positions comes before them.</summary>
    public long? MaxGenerations { get; init; }

    /// <summary>
    /// The longest the run may take, from its first step, pauses left out. Schedules and stages follow the clock when
    /// this is the only budget.
    /// </summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// Whether a call ends before its time limit or its slice does, and not just after: no step begins that, by the
    /// steps before it, is not expected to fit. It does not apply to <c>Ask</c> or to asynchronous calls.
    /// </summary>
    public bool KeepDeadlines { get; init; }

    /// <summary>Stops the run after the generation in which a feasible point reaches this value or less.</summary>
    public double? Target { get; init; }

    /// <summary>Stops the run after this many generations in a row without a better best.</summary>
    public long? StallGenerations { get; init; }

    /// <summary>The particles in each sub-swarm, in place of the algorithm's own number.</summary>
    public int? Particles { get; init; }

    /// <summary>The number of sub-swarms, in place of the algorithm's own.</summary>
    public int? SubSwarms { get; init; }

    /// <summary>The number of objectives, up to 64. Only a <see cref="ParetoOptimizer"/> takes more than one.</summary>
    public int Objectives { get; init; } = 1;

    /// <summary>The most points of a <see cref="ParetoFront"/>, up to 10,000; 100 by default.</summary>
    public int FrontSize { get; init; } = 100;

    /// <summary>
    /// The threads that move and evaluate, the caller's included. Above 1, the objective must be thread-safe.
    /// </summary>
    public int Threads { get; init; } = 1;

    /// <summary>A box within the search space in which the particles start.</summary>
    public SearchSpace? InitialSpace { get; init; }

    /// <summary>
    /// A point within the space to score first and to search around. A discrete variable takes its nearest value.
    /// </summary>
    public IReadOnlyList<double>? Guess { get; init; }

    /// <summary>Constraints given as delegates. They add to an objective's <c>[Constraint]</c> methods.</summary>
    public IReadOnlyList<Constraint> Constraints { get; init; } = [];

    /// <summary>Whether the objective is kept from ever seeing a point that breaks a constraint.</summary>
    public bool SkipInfeasible { get; init; }

    /// <summary>
    /// Whether a local search refines the swarm's best point. The swarm leaves it a quarter of each limit, and as many
    /// of its points as there are particles count as one generation. It is off by default, except in
    /// <see cref="Swarm"/>.
    /// </summary>
    public bool? Polish { get; init; }

    /// <summary>
    /// Whether a fresh swarm follows one that has stalled or had its <see cref="RoundEvaluations"/>, after the polish
    /// if there is one. The best point of all rounds is kept. It is off by default, except in <see cref="Swarm"/>.
    /// </summary>
    public bool? Restarts { get; init; }

    /// <summary>
    /// The evaluations after which a swarm gives way to the polish or to a restart, rounded up to whole generations.
    /// Schedules and stages span them. By default a swarm may use all that is left, but with both the polish and
    /// restarts most rounds are short, and a few are long.
    /// </summary>
    public long? RoundEvaluations { get; init; }

    /// <summary>
    /// The generations in which a swarm's own best must gain a billionth of its value, or it gives way to the polish
    /// or to a restart. By default 100 with <see cref="Restarts"/>, and no limit without.
    /// </summary>
    public long? RoundStallGenerations { get; init; }

    /// <summary>
    /// Whether <see cref="Swarm"/> and <see cref="Algorithms.AutoSwarm"/> remember up to a million scores when every
    /// variable is discrete, and so never ask for a point twice. Turn it off for a noisy objective.
    /// </summary>
    public bool RememberPoints { get; init; } = true;

    /// <summary>The clock for <see cref="TimeLimit"/>, slices and <see cref="ProgressInterval"/>.</summary>
    public TimeProvider TimeProvider { get; init; } = TimeProvider.System;

    /// <summary>Called on the running thread after every generation. Returning false stops the run.</summary>
    public Func<SwarmStatus, bool>? OnGeneration { get; init; }

    /// <summary>Told the status at most once per <see cref="ProgressInterval"/>, and when the run finishes.</summary>
    public IProgress<SwarmStatus>? Progress { get; init; }

    /// <summary>The least time between two reports to <see cref="Progress"/>; a tenth of a second by default.</summary>
    public TimeSpan ProgressInterval { get; init; } = TimeSpan.FromMilliseconds(100);

    /// <summary>The most entries in <see cref="SwarmOptimizer.History"/>: 0 for none, or from 2 to a million.</summary>
    public int HistoryCapacity { get; init; }

    /// <summary>Lets tests and benchmarks run every width in one process.</summary>
    internal int Lanes { get; init; } = Simd.Lanes;

    /// <summary>A limit on the size that a population may grow to.</summary>
    internal int MostParticles { get; init; } = int.MaxValue;

    /// <summary>The objective's own constraints, where their number is known before memory is rented.</summary>
    internal int? OwnConstraints { get; init; }

    /// <summary>Whether nobody holds the swarm, so that each status needs its own copy of the best point.</summary>
    internal bool IsOneCall { get; init; }
}
