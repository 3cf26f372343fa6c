namespace SwarmGen.Algorithms;

/// <summary>
/// L-SHADE: differential evolution that learns F and CR from its successes, in a population that shrinks from 18 a
/// variable to 4.
/// </summary>
/// <remarks>
/// R. Tanabe, A. S. Fukunaga, "Improving the search performance of SHADE using linear population size reduction", IEEE
/// Congress on Evolutionary Computation (2014) 1658-1665. <see cref="SwarmOptions.Particles"/> is the first size.
/// </remarks>
[Swarm(Size = nameof(SizeFor), ReplaceOnTie = true)]
[Crossover(nameof(Rate))]
[Boundary(Repair.Midpoint)]
public sealed partial class LShade
{
    private readonly SuccessHistory _history = new();

    /// <summary>H, the number of generations whose successful F and CR are remembered.</summary>
    public int MemorySize { get; init; } = 6;

    /// <summary>p, the share of the population that counts as its best. At least two do.</summary>
    public double EliteShare { get; init; } = 0.11;

    /// <summary>The size of the archive of beaten parents, for each member of the population.</summary>
    public double ArchiveRate { get; init; } = 2.6;

    private double Elites => Math.Max(2, Math.Round(EliteShare * State.ParticleCount));

    private Archive Beaten => _history.Beaten;

    private static SwarmSize SizeFor(SearchSpace space, SwarmOptions _) => Shrinking.From(18 * space.Dimension, space);

    [Sample]
    private static double CurrentToElite(
        double parent,
        double scale,
        [Donor(Best = nameof(Elites))] double elite,
        [Donor] double a,
        [Donor(Also = nameof(Beaten))] double b) => parent + scale * (elite - parent) + scale * (a - b);

    private double Scale(int particle) => _history.Scale[particle, 0];

    private double Rate(int particle) => _history.Rate[particle, 0];

    partial void OnPrepare()
    {
        Limits.Between(MemorySize, 1, 1000, nameof(MemorySize));
        Limits.Between(EliteShare, 0, 1, nameof(EliteShare));
        Limits.Between(ArchiveRate, 0, 10, nameof(ArchiveRate));
        _history.Allocate(State, MemorySize, ArchiveRate);
    }

    partial void OnStart() => _history.Set(.., scale: 0.5, rate: 0.5);

    partial void BeforeMove() => _history.Begin(State, ArchiveRate);

    partial void BeforeUpdate() => _history.Learn(State, ArchiveRate, step: 1);
}
