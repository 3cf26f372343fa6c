using SwarmGen;

var space = SearchSpace.Uniform(5, -10, 10);
using var scouts = new Scouts(space);
using var gaussian = new Gaussian(space);
using var trails = new Trails(space);

double worst = 0;
foreach (SwarmOptimizer swarm in (SwarmOptimizer[])[scouts, gaussian, trails])
{
    double value = swarm.Minimize(x => Math.Abs(x[0] - 1) + Math.Abs(x[4] + 2)).Value;
    Console.WriteLine($"{swarm.GetType().Name}: {value:G3}");
    worst = Math.Max(worst, value);
}

return worst < 1e-6 ? 0 : 1;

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

[Swarm(Particles = 30, Start = Placement.LatinHypercube), Boundary(Repair.RedrawNearBest)]
public sealed partial class Gaussian
{
    [Sample]
    private static double Next(double personalBest, double ringBest, double normal) =>
        (personalBest + ringBest) / 2 + Math.Abs(personalBest - ringBest) * normal;
}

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
