namespace SwarmGen.Algorithms;

/// <summary>
/// HPSO-TVAC: no inertia, pulls that shift from the own best to the global best, and a kick for each coordinate that
/// has come to rest.
/// </summary>
/// <remarks>
/// A. Ratnaweera, S. K. Halgamuge, H. C. Watson, "Self-organizing hierarchical particle swarm optimizer with
/// time-varying acceleration coefficients", IEEE Transactions on Evolutionary Computation 8 (2004) 240-255.
/// </remarks>
[Swarm(Particles = 20)]
[VelocityLimit(nameof(VelocityLimit))]
[Boundary(Repair.Clamp)]
public sealed partial class HpsoTvac
{
    /// <summary>c1, the pull toward the particle's own best, at the start of the run.</summary>
    public double Cognitive { get; init; } = 2.5;

    /// <summary>c1 at the end of the run.</summary>
    public double FinalCognitive { get; init; } = 0.5;

    /// <summary>c2, the pull toward the swarm's best, at the start of the run.</summary>
    public double Social { get; init; } = 0.5;

    /// <summary>c2 at the end of the run.</summary>
    public double FinalSocial { get; init; } = 2.5;

    /// <summary>The largest kick at the start of the run, as a share of Vmax.</summary>
    public double Kick { get; init; } = 1;

    /// <summary>The largest kick at the end of the run.</summary>
    public double FinalKick { get; init; } = 0.1;

    /// <summary>Vmax, as a share of each variable's range.</summary>
    public double VelocityLimit { get; init; } = 0.2;

    private double C1 => State.Linear(Cognitive, FinalCognitive);

    private double C2 => State.Linear(Social, FinalSocial);

    private double KickShare => State.Linear(Kick, FinalKick) * VelocityLimit;

    [Term]
    private static double PullOrKick(
        double position, double personalBest, double globalBest, double lower, double upper,
        double c1, double c2, double kickShare, double uniform1, double uniform2, double uniform3)
    {
        double pull = c1 * uniform1 * (personalBest - position) + c2 * uniform2 * (globalBest - position);
        double kick = (2 * uniform3 - 1) * kickShare * (upper - lower);
        return pull != 0 ? pull : kick;
    }

    partial void OnPrepare()
    {
        Limits.Finite(Cognitive, nameof(Cognitive));
        Limits.Finite(FinalCognitive, nameof(FinalCognitive));
        Limits.Finite(Social, nameof(Social));
        Limits.Finite(FinalSocial, nameof(FinalSocial));
        Limits.AtLeast(Kick, 0, nameof(Kick));
        Limits.AtLeast(FinalKick, 0, nameof(FinalKick));
    }
}
