using SwarmGen;

[Swarm, Inertia(0.7), Attract(nameof(_trail), 1.5), Attract(Guide.GlobalBest, 1.5)]
public sealed partial class Trails
{
    private readonly ParticleField _trail = new();

    partial void OnPrepare() => State.Allocate(_trail, State.Dimension);

    partial void AfterUpdate() => Follow(.., rate: State.Generation == 0 ? 1 : 0.2);

    [Kernel]
    private static void Follow(Span<double> trail, ReadOnlySpan<double> personalBest, double rate)
    {
        for (int d = 0; d < trail.Length; d++)
        {
            trail[d] += rate * (personalBest[d] - trail[d]);
        }
    }
}
