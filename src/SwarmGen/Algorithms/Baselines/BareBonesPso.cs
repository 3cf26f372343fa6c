namespace SwarmGen.Algorithms;

/// <summary>
/// Bare-bones particle swarm optimisation: each coordinate is drawn from a Gaussian midway between the particle's
/// best and the swarm's, as wide as they are apart. There is no velocity, and nothing to tune.
/// </summary>
/// <remarks>
/// J. Kennedy, "Bare bones particle swarms", IEEE Swarm Intelligence Symposium (2003) 80-87. The paper has no rule
/// for the walls, so the repair is that of <see cref="ClaBbpso"/>, whose baseline this is.
/// </remarks>
[Swarm(Particles = 40)]
[Boundary(Repair.RedrawNearBest)]
public sealed partial class BareBonesPso
{
    [Sample]
    private static double Next(double personalBest, double globalBest, double normal)
    {
        double gap = globalBest - personalBest;
        return personalBest + 0.5 * gap + Math.Abs(gap) * normal;
    }
}
