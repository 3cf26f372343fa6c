namespace SwarmGen;

// The ways to another run in the same memory.
public abstract partial class SwarmOptimizer
{
    /// <summary>Forgets the run. The next one is that of a new instance with this seed.</summary>
    /// <param name="seed">The seed, or null for <see cref="SwarmOptions.Seed"/>.</param>
    public void Reset(ulong? seed = null)
    {
        using Use use = Enter();
        _handout = Handout.None;
        use.Search.Reset(seed ?? _settings.Options.Seed);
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
        using Use use = Enter();
        int particles = _settings.SubSwarms * _settings.Particles;
        if (points.Length % Dimension != 0 || points.Length / Dimension > particles)
        {
            throw Refusal.Invalid(
                nameof(points),
                $"points has {points.Length} values, and must be up to {particles} rows of {Dimension}.");
        }

        for (int i = 0; i < points.Length; i++)
        {
            if (!double.IsFinite(points[i]))
            {
                throw Refusal.Invalid(nameof(points), $"points[{i}] is {points[i]}, and must be finite.");
            }
        }

        if (use.Search.Ledger.Phase is not (Phase.Fresh or Phase.Placed))
        {
            throw new InvalidOperationException("The run has begun. Call Reset or Track before StartFrom.");
        }

        use.Search.StartFrom(points);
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
        using Use use = Enter();
        if (spread is not (>= 0 and <= 1))
        {
            throw Refusal.OutOfRange(nameof(spread), spread, $"The spread must be from 0 to 1.");
        }

        RequireWhole(use.Search);
        _handout = Handout.None;
        use.Search.Track(spread);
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
        using Use use = Enter();
        SearchSpace.CheckBounds(lower, upper);
        if (lower.Length != Dimension)
        {
            throw Refusal.Invalid(
                nameof(lower), $"lower has {lower.Length} bounds, and the swarm has {Dimension} variables.");
        }

        _settings.Space.CheckRanges(lower, upper, nameof(lower));
        _handout = Handout.None;
        use.Search.SetBounds(lower, upper);
    }

    /// <summary>
    /// Replaces all of the limits, for this run and later ones. They count from the run's start, so a finished run can
    /// go on under larger ones.
    /// </summary>
    /// <param name="maxEvaluations">As <see cref="SwarmOptions.MaxEvaluations"/>.</param>
    /// <param name="maxGenerations">As <see cref="SwarmOptions.MaxGenerations"/>.</param>
    /// <param name="timeLimit">As <see cref="SwarmOptions.TimeLimit"/>.</param>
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
        using Use use = Enter();
        RequireNothingAsked();
        use.Search.SetBudget(
            Budget.Create(Dimension, maxEvaluations, maxGenerations, timeLimit, target, stallGenerations));
    }
}
