using System.Diagnostics.CodeAnalysis;
using SwarmGen.Algorithms;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Running;

namespace SwarmGen.Engine.Auto;

/// <summary>The two declared algorithms of a <see cref="Portfolio"/>, and their sizes.</summary>
/// <remarks>
/// The one call, which nobody can save or prepare, makes each only when it is first sent out. An easy problem then
/// pays for neither their memory nor their compilation.
/// </remarks>
[SuppressMessage("Design", "CA1001", Justification = "A guest's memory is the run's, which frees it.")]
internal sealed class Populations
{
    // With more variables, no budget within reach is long enough for L-SRTDE.
    private const int MostForEvolution = 200;

    // Restarts may double CMA-ES's population this often, while it stays within this many coordinates.
    private const int MostDoublings = 5;
    private const int MostCoordinates = 1 << 15;
    private const double FirstStep = 0.3;

    private readonly Run _run;
    private CmaEs? _cmaEs;
    private Guest? _strategy;
    private Guest? _evolution;

    public Populations(Run run)
    {
        _run = run;
        if (!run.Settings.Options.IsOneCall)
        {
            (_strategy, _evolution) = (Strategy, HasEvolution(Dimension) ? Evolution : null);
        }
    }

    public Guest Strategy => _strategy ??= InviteStrategy();

    public Guest Evolution => _evolution ??= InviteEvolution();

    private int Dimension => _run.Settings.Dimension;

    public static bool HasEvolution(int dimension) => dimension <= MostForEvolution;

    /// <summary>The most points in a batch of either.</summary>
    public static int Capacity(int dimension) =>
        Math.Max(MostLambda(dimension), HasEvolution(dimension) ? EvolutionSize(dimension) : 0);

    /// <summary>
    /// CMA-ES, sized for its next descent. After the largest population, the smallest has its turn again.
    /// </summary>
    public Guest StrategyFor(int descent)
    {
        Guest strategy = Strategy;
        int lambda = FirstLambda(Dimension) << (descent % (MostDoublings + 1));
        _cmaEs!.Opening = (FirstStep, Math.Min(lambda, MostLambda(Dimension)));
        return strategy;
    }

    // A little over CMA-ES's usual size, in fours to fill the lanes.
    private static int FirstLambda(int dimension) => 4 * (int)(2.5 + 0.75 * SwarmMath.Log(dimension));

    private static int MostLambda(int dimension) =>
        Math.Max(
            FirstLambda(dimension), Math.Min(FirstLambda(dimension) << MostDoublings, MostCoordinates / dimension));

    private static int EvolutionSize(int dimension) => 20 * dimension;

    private Guest InviteStrategy()
    {
        SwarmOptions options = Sized(FirstLambda(Dimension), MostLambda(Dimension));
        return Invite(_cmaEs = new(_run.Settings.Space, options) { Restart = CmaEsRestart.None }, "strategy");
    }

    private Guest InviteEvolution() =>
        Invite(new LSrtde(_run.Settings.Space, Sized(EvolutionSize(Dimension), EvolutionSize(Dimension))), "evolution");

    private SwarmOptions Sized(int first, int most) =>
        new() { Lanes = _run.Settings.Options.Lanes, Particles = first, MostParticles = most };

    // A skipped point has no value to rank by, and a remembered one no constraint's value to reweigh.
    private Guest Invite(SwarmOptimizer algorithm, string part) => new(
        _run,
        algorithm,
        part,
        isLenient: !_run.Settings.Options.SkipInfeasible && !_run.Settings.Space.IsWhollyDiscrete);
}
