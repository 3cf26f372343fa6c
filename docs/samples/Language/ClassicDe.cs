using SwarmGen;

[Swarm(Particles = 50, ReplaceOnTie = true)]
[Crossover(0.9)]
public sealed partial class ClassicDe // DE/rand/1/bin
{
    public double Scale { get; init; } = 0.5;

    [Sample]
    private static double Mutant([Donor] double a, [Donor] double b, [Donor] double c, double scale) =>
        a + scale * (b - c);
}
