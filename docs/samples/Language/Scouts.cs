using SwarmGen;

[Swarm(SubSwarms = 4, Particles = 10)]
[Inertia(0.9, To = 0.4)]
[Attract(Guide.PersonalBest, nameof(Cognitive))]
[Attract(Guide.SwarmBest, 1.5)]
[Attract(Guide.BestOfOthers, 1.0, Stages = [1], When = nameof(IsFollower))]
[Stage(Until = 0.5), Stage(Until = 1)]
public sealed partial class Scouts
{
    public double Cognitive { get; init; } = 1.5;

    private bool IsFollower(int particle) => State.SubSwarmOf(particle) > 0;
}
