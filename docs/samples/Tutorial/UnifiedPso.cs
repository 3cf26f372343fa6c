using SwarmGen;

[Swarm(Particles = 40), Inertia(1), Constriction(0.729)]
[Attract(Guide.PersonalBest, 2.05)]
public sealed partial class UnifiedPso
{
    public double Unification { get; init; } = 0.5;

    [Term]
    private static double Social(double position, double globalBest, double ringBest, double unification,
        double uniform1, double uniform2) => 2.05 * (
            unification * uniform1 * (globalBest - position) + (1 - unification) * uniform2 * (ringBest - position));
}
