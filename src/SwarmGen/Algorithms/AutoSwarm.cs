using SwarmGen.CompilerServices;
using SwarmGen.Engine;
using SwarmGen.Engine.Auto;
using SwarmGen.Engine.Running;

namespace SwarmGen.Algorithms;

/// <summary>
/// What <see cref="Swarm"/> runs, for those who need ask and tell, slices, checkpoints or a cluster: quasi-Newton
/// descents that see each constraint, CMA-ES and L-SRTDE, with the budget going to whichever earns it.
/// </summary>
/// <remarks>
/// With no limit set it ends as <see cref="StopReason.Converged"/> once independent searches agree, or else after
/// 20,000 evaluations per variable and at most a million; past 1,000 variables, a billion divided by their number.
/// Options that describe a swarm (its size, its rounds, no polish or no restarts) give one swarm in rounds instead.
/// </remarks>
public sealed class AutoSwarm : SwarmOptimizer
{
    private const long EvaluationsPerVariable = 20_000;
    private const long MostEvaluations = 1_000_000;

    // These two keep the time and the memory of a very large problem within bounds.
    private const long MostCoordinatesScored = 1_000_000_000;
    private const int MostCoordinatesHeld = 4_000_000;

    // Past this, the default budget holds too few gradients.
    private const int MostForPortfolio = 5000;
    private const int MostForCovariance = 100;

    private readonly SwarmOptimizer? _swarm;

    /// <summary>
    /// Checks the space and the options. Memory is rented later, by <see cref="SwarmOptimizer.Prepare"/>.
    /// </summary>
    /// <param name="space">The box to search.</param>
    /// <param name="options">The options, or null for the defaults.</param>
    /// <exception cref="ArgumentException">An option is out of range, or the swarm would be too large.</exception>
    public AutoSwarm(SearchSpace space, SwarmOptions? options = null)
        : this(Choose(space ?? throw new ArgumentNullException(nameof(space)), options ?? new()))
    {
    }

    private AutoSwarm((Settings Settings, SwarmOptimizer? Swarm) choice)
        : base(choice.Settings) => _swarm = choice.Swarm;

    internal override Strategy Conduct(Run run)
    {
        if (_swarm is not null)
        {
            return _swarm.Conduct(run);
        }

        var portfolio = new Portfolio(run);
        return Settings.Space.IsWhollyDiscrete && Settings.Options.RememberPoints
            ? new Recollection(run, portfolio)
            : portfolio;
    }

    private static (Settings, SwarmOptimizer?) Choose(SearchSpace space, SwarmOptions options)
    {
        int dimension = space.Dimension;
        long budget =
            Math.Min(Math.Min(EvaluationsPerVariable * dimension, MostEvaluations), MostCoordinatesScored / dimension);
        options = options with { Polish = options.Polish ?? true, Restarts = options.Restarts ?? true };
        bool describesSwarm = options is not { Particles: null, SubSwarms: null, Polish: true, Restarts: true }
            or not { RoundEvaluations: null, RoundStallGenerations: null };
        SwarmOptimizer? swarm = describesSwarm || dimension > MostForPortfolio ? SwarmFor(space, options) : null;
        var plan = new SwarmPlan
        {
            Contract = Contract.Newest,
            Name = "SwarmGen.Algorithms.AutoSwarm",
            SubSwarms = swarm?.SubSwarmCount ?? 1,
            Particles = swarm?.Settings.Particles ?? Roster.Trials,
            Size = swarm is null
                ? static (space, _) => new(Roster.Trials, Populations.Capacity(space.Dimension))
                : null,
        };
        return (new Settings(space, options, plan, budget), swarm);
    }

    // A size in the options means the size of a plain swarm, which CLA-BBPSO's ring of tiny ones is not.
    private static SwarmOptimizer SwarmFor(SearchSpace space, SwarmOptions options)
    {
        int particles = options.Particles ?? Math.Clamp(MostCoordinatesHeld / space.Dimension, 8, 40);
        return space.Dimension <= MostForCovariance && options is { Particles: null, SubSwarms: null }
            ? new ClaBbpso(space, options)
            : new RingPso(space, options with { Particles = particles });
    }
}
