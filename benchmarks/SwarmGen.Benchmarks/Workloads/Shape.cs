namespace SwarmGen.Benchmarks.Workloads;

/// <summary>The size of a run.</summary>
public sealed record Shape(int Variables, int Particles, int Generations)
{
    public static Shape Standard { get; } = new(Variables: 30, Particles: 40, Generations: 1000);

    public static Shape Small { get; } = new(Variables: 4, Particles: 32, Generations: 100);

    /// <summary>The coordinates that a run scores, the starting positions included.</summary>
    public long Coordinates => (long)Variables * Particles * (Generations + 1);

    /// <summary>Rastrigin's usual box, which serves for Sphere too.</summary>
    public SearchSpace Space => SearchSpace.Uniform(Variables, -5.12, 5.12);

    public SwarmOptions Options => new() { Particles = Particles, MaxGenerations = Generations };

    public override string ToString() => $"{Variables} x {Particles}";
}
