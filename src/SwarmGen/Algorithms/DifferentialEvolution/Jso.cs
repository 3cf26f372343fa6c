namespace SwarmGen.Algorithms;

/// <summary>
/// jSO: <see cref="LShade"/> with F and CR held back early in the run, and a pull toward the best that grows.
/// </summary>
/// <remarks>
/// J. Brest, M. S. Maučec, B. Bošković, "Single objective real-parameter optimization: algorithm jSO", IEEE Congress on
/// Evolutionary Computation (2017) 1311-1318. <see cref="SwarmOptions.Particles"/> is the first size, 25 √D ln D by
/// default, with a D of at least 2.
/// </remarks>
[Swarm(Size = nameof(SizeFor), ReplaceOnTie = true)]
[Crossover(nameof(Rate))]
[Boundary(Repair.Midpoint)]
public sealed partial class Jso
{
    private const int Slots = 5;
    private const double ArchiveRate = 1;

    private readonly SuccessHistory _history = new();

    private double Elites => Math.Max(2, Math.Round(State.Linear(0.25, 0.125) * State.ParticleCount));

    private double Pull => State.Progress switch { < 0.2 => 0.7, < 0.4 => 0.8, _ => 1.2 };

    private Archive Beaten => _history.Beaten;

    private static SwarmSize SizeFor(SearchSpace space, SwarmOptions _)
    {
        int dimension = Math.Max(2, space.Dimension);
        return Shrinking.From(Math.Round(25 * Math.Sqrt(dimension) * SwarmMath.Log(dimension)), space);
    }

    [Sample]
    private static double CurrentToElite(
        double parent,
        double scale,
        double pull,
        [Donor(Best = nameof(Elites))] double elite,
        [Donor] double a,
        [Donor(Also = nameof(Beaten))] double b) => parent + pull * scale * (elite - parent) + scale * (a - b);

    private double Scale(int particle) => _history.Scale[particle, 0];

    private double Rate(int particle) => _history.Rate[particle, 0];

    partial void OnPrepare() => _history.Allocate(State, Slots, ArchiveRate);

    partial void OnStart() => _history.Set(.., scale: 0.3, rate: 0.8);

    partial void BeforeMove()
    {
        _history.Set(^1.., scale: 0.9, rate: 0.9);
        _history.Begin(
            State,
            ArchiveRate,
            mostScale: State.Progress < 0.6 ? 0.7 : 1,
            leastRate: State.Progress switch { < 0.25 => 0.7, < 0.5 => 0.6, _ => 0 });
    }

    partial void BeforeUpdate() => _history.Learn(State, ArchiveRate, step: 0.5);
}
