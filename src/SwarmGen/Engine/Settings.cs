using SwarmGen.CompilerServices;
using SwarmGen.Engine.Running;

namespace SwarmGen.Engine;

/// <summary>A space, its options and a declaration, checked against each other.</summary>
internal sealed class Settings
{
    public const int MaxParticles = 1 << 22;
    public const int MaxCoordinates = 100_000_000;
    public const int MaxThreads = 1024;
    public const int MaxHistory = 1_000_000;
    public const int MaxObjectives = 64;
    public const int MaxFrontSize = 10_000;

    private const long DefaultPerVariable = 10_000;
    private const long MostDefaultForFront = 1_000_000;

    // Memory is rented before the objective is known, so there is room for this many constraints of its own.
    private const int SpareConstraints = 64;

    public Settings(SearchSpace space, SwarmOptions options, SwarmPlan plan, long? defaultEvaluations = null)
    {
        ArgumentNullException.ThrowIfNull(space);
        ArgumentNullException.ThrowIfNull(options.TimeProvider, nameof(options.TimeProvider));
        ArgumentNullException.ThrowIfNull(options.Constraints, nameof(options.Constraints));
        Contract.Require(plan.Contract);
        Space = space;
        Options = options;
        Plan = plan;
        InRange(options.Particles ?? 1, 1, MaxParticles, nameof(options.Particles));
        SwarmSize size = plan.Size?.Invoke(space, options) ?? new(plan.Particles);
        Particles = InRange(options.Particles ?? size.First, 1, MaxParticles, nameof(options.Particles));
        Capacity = Math.Max(Particles, Math.Min(size.Capacity, options.MostParticles));
        int mostSubSwarms = plan.Size is null ? MaxParticles : 1;
        int leastSubSwarms = plan.Uses(Guide.BestOfOthers) || plan.Uses(Guide.CenterOfOthers) ? 2 : 1;
        SubSwarms = InRange(
            options.SubSwarms ?? plan.SubSwarms, leastSubSwarms, mostSubSwarms, nameof(options.SubSwarms));
        Constraints = [.. options.Constraints];
        Guess = options.Guess is { } guess ? [.. guess] : [];
        if (options.Guess is not null)
        {
            CheckGuess(Guess, nameof(options.Guess));
        }

        DefaultEvaluations = defaultEvaluations
            ?? Math.Min(DefaultPerVariable * Dimension, Objectives > 1 ? MostDefaultForFront : long.MaxValue);
        Budget = Budget.Create(
            DefaultEvaluations,
            options.MaxEvaluations,
            options.MaxGenerations,
            options.TimeLimit,
            options.Target,
            options.StallGenerations);
        if (options.TimeLimit is { Ticks: <= 0 } time)
        {
            throw Refusal.OutOfRange(nameof(options.TimeLimit), time, $"TimeLimit must be above zero.");
        }

        InRange(options.Threads, 1, MaxThreads, nameof(options.Threads));
        CheckSize();
        CheckObjectives();
        CheckRounds();
        CheckInitialSpace();
        CheckObservers();
        if (Array.IndexOf(Constraints, null) is int missing and >= 0)
        {
            throw Refusal.Invalid(nameof(options.Constraints), $"Constraints[{missing}] is null.");
        }
    }

    public SearchSpace Space { get; }

    public SwarmOptions Options { get; }

    public SwarmPlan Plan { get; }

    /// <summary>The particles in each sub-swarm when a run starts.</summary>
    public int Particles { get; }

    /// <summary>The most particles in each sub-swarm.</summary>
    public int Capacity { get; }

    public int SubSwarms { get; }

    public int Dimension => Space.Dimension;

    public int Objectives => Options.Objectives;

    /// <summary>Whether points are moved onto the equality constraints, if there are any.</summary>
    public bool Projects => Objectives > 1 && Dimension <= Engine.Evaluation.Projector.MostVariables;

    public int BatchSize => SubSwarms * Capacity;

    public Budget Budget { get; }

    /// <summary>The budget of a run that has no limit on evaluations, generations or time.</summary>
    public long DefaultEvaluations { get; }

    public bool IsOpenEnded =>
        Options is { MaxEvaluations: null, MaxGenerations: null, TimeLimit: null }
            and { Target: null, StallGenerations: null };

    /// <summary>Empty if there is none.</summary>
    public double[] Guess { get; }

    /// <summary>The constraints that a local search can see one by one.</summary>
    public int ConstraintRoom =>
        Polish || Projects ? Constraints.Length + (Options.OwnConstraints ?? SpareConstraints) : 0;

    public Constraint[] Constraints { get; }

    public bool Polish => Options.Polish ?? false;

    public bool Restarts => Options.Restarts ?? false;

    public bool HasRounds => Polish || Restarts;

    public void RequireOneObjective(bool isUsed, string feature, string? argument = null)
    {
        if (isUsed && Objectives > 1)
        {
            throw Refusal.Invalid(
                argument ?? feature, $"{feature} is for one objective, and Objectives is {Objectives}.");
        }
    }

    public void CheckGuess(ReadOnlySpan<double> guess, string name)
    {
        if (guess.Length != Dimension)
        {
            throw Refusal.Invalid(name, $"{name} has {guess.Length} values, and the space has {Dimension} variables.");
        }

        for (int i = 0; i < guess.Length; i++)
        {
            if (!(guess[i] >= Space.Lower[i] && guess[i] <= Space.Upper[i]))
            {
                throw Refusal.Invalid(
                    name, $"{name}[{i}] is {guess[i]}, outside [{Space.Lower[i]}, {Space.Upper[i]}].");
            }
        }
    }

    private static int InRange(int value, int least, int most, string name) =>
        value >= least && value <= most
            ? value
            : throw Refusal.OutOfRange(name, value, $"{name} must be from {least} to {most}.");

    private void CheckSize()
    {
        long count = (long)Capacity * SubSwarms;
        if (count > MaxParticles)
        {
            throw Refusal.OutOfRange(
                nameof(Particles), count, $"Particles times SubSwarms must be at most {MaxParticles}.");
        }

        if (count * Dimension > MaxCoordinates)
        {
            throw Refusal.OutOfRange(
                nameof(Particles),
                count * Dimension,
                $"Particles times SubSwarms times the dimension must be at most {MaxCoordinates}.");
        }
    }

    private void CheckObjectives()
    {
        InRange(Objectives, 1, MaxObjectives, nameof(Objectives));
        InRange(Options.FrontSize, 1, MaxFrontSize, nameof(Options.FrontSize));
        RequireOneObjective(Options.Target is not null, nameof(Options.Target));
        RequireOneObjective(Options.Polish is true, nameof(Options.Polish));
        RequireOneObjective(Options.Restarts is true, nameof(Options.Restarts));
    }

    private void CheckRounds()
    {
        Check(Options.RoundEvaluations, nameof(Options.RoundEvaluations));
        Check(Options.RoundStallGenerations, nameof(Options.RoundStallGenerations));

        void Check(long? limit, string name)
        {
            Budget.RequireAtLeast(1, limit, name);
            if (limit is not null && !HasRounds)
            {
                throw Refusal.Invalid(name, $"{name} is {limit}, and means nothing without Polish or Restarts.");
            }
        }
    }

    private void CheckInitialSpace()
    {
        const string Name = nameof(SwarmOptions.InitialSpace);
        SearchSpace start = Options.InitialSpace ?? Space;
        if (start.Dimension != Dimension)
        {
            throw Refusal.Invalid(
                Name, $"{Name} has {start.Dimension} variables, and the search space has {Dimension}.");
        }

        for (int i = 0; i < Dimension; i++)
        {
            if (start.Lower[i] < Space.Lower[i] || start.Upper[i] > Space.Upper[i])
            {
                (double lower, double upper) = (start.Lower[i], start.Upper[i]);
                throw Refusal.Invalid(
                    Name,
                    $"Variable {i} of {Name} is [{lower}, {upper}], outside [{Space.Lower[i]}, {Space.Upper[i]}].");
            }
        }

        Space.CheckRanges(start.Lower, start.Upper, Name);
    }

    private void CheckObservers()
    {
        if (Options.HistoryCapacity != 0)
        {
            InRange(Options.HistoryCapacity, 2, MaxHistory, nameof(Options.HistoryCapacity));
        }

        if (Options.ProgressInterval < TimeSpan.Zero)
        {
            throw Refusal.OutOfRange(
                nameof(Options.ProgressInterval), Options.ProgressInterval, $"ProgressInterval must not be negative.");
        }
    }
}
