using System.Diagnostics;

namespace SwarmGen.Objectives;

/// <summary>Assembles the functions of CEC 2017, less their biases.</summary>
/// <remarks>Where the organisers' code departs from their report, this follows the code.</remarks>
internal sealed class Cec2017Builder(CecData data)
{
    /// <summary>Whether a function cuts its point into tenths.</summary>
    public static bool HasHybrids(int function) => function is (>= 11 and <= 20) or 29 or 30;

    public static bool IsComposition(int function) => function > 20;

    public IObjective Build(int function) => function switch
    {
        1 => Component(Basis.BentCigar),
        3 => Component(Basis.Zakharov),
        4 => Component(Basis.Rosenbrock),
        5 or 8 => Component(Basis.Rastrigin),
        6 => new Shifted(new SchafferF7(), data.Shift(0)),
        7 => new Shifted(
            new Lunacek(data.Shift(0), new Rotated(new LunacekRipples(), data.Matrix(0))),
            data.Shift(0),
            Basis.Lunacek.Scale()),
        9 => Component(Basis.Levy),
        10 => Component(Basis.Schwefel),
        >= 11 and <= 20 => HybridComponent(function, k: 0),
        21 => Compose(
            [Basis.Rosenbrock, Basis.Elliptic, Basis.Rastrigin],
            lambda: [1, 1e-6, 1],
            sigma: [10, 20, 30]),
        22 => Compose(
            [Basis.Rastrigin, Basis.Griewank, Basis.Schwefel],
            lambda: [1, 10, 1],
            sigma: [10, 20, 30]),
        23 => Compose(
            [Basis.Rosenbrock, Basis.Ackley, Basis.Schwefel, Basis.Rastrigin],
            lambda: [1, 10, 1, 1],
            sigma: [10, 20, 30, 40]),
        24 => Compose(
            [Basis.Ackley, Basis.Elliptic, Basis.Griewank, Basis.Rastrigin],
            lambda: [10, 1e-6, 10, 1],
            sigma: [10, 20, 30, 40]),
        25 => Compose(
            [Basis.Rastrigin, Basis.HappyCat, Basis.Ackley, Basis.Discus, Basis.Rosenbrock],
            lambda: [10, 1, 10, 1e-6, 1],
            sigma: [10, 20, 30, 40, 50]),
        26 => Compose(
            [Basis.SchafferF6, Basis.Schwefel, Basis.Griewank, Basis.Rosenbrock, Basis.Rastrigin],
            lambda: [5e-4, 1, 10, 1, 10],
            sigma: [10, 20, 20, 30, 40]),
        27 => Compose(
            [Basis.HgBat, Basis.Rastrigin, Basis.Schwefel, Basis.BentCigar, Basis.Elliptic, Basis.SchafferF6],
            lambda: [10, 10, 2.5, 1e-26, 1e-6, 5e-4],
            sigma: [10, 20, 30, 40, 50, 60]),
        28 => Compose(
            [Basis.Ackley, Basis.Griewank, Basis.Discus, Basis.Rosenbrock, Basis.HappyCat, Basis.SchafferF6],
            lambda: [10, 10, 1e-6, 1, 1, 5e-4],
            sigma: [10, 20, 30, 40, 50, 60]),
        29 => ComposeHybrids(15, 16, 17),
        30 => ComposeHybrids(15, 18, 19),
        _ => throw new UnreachableException(),
    };

    /// <summary>A hybrid's functions, each with the tenths of the coordinates that it takes.</summary>
    private static (Basis Basis, int Tenths)[] Pieces(int function) => function switch
    {
        11 => [(Basis.Zakharov, 2), (Basis.Rosenbrock, 4), (Basis.Rastrigin, 4)],
        12 => [(Basis.Elliptic, 3), (Basis.Schwefel, 3), (Basis.BentCigar, 4)],
        13 => [(Basis.BentCigar, 3), (Basis.Rosenbrock, 3), (Basis.Lunacek, 4)],
        14 => [(Basis.Elliptic, 2), (Basis.Ackley, 2), (Basis.SchafferF7, 2), (Basis.Rastrigin, 4)],
        15 => [(Basis.BentCigar, 2), (Basis.HgBat, 2), (Basis.Rastrigin, 3), (Basis.Rosenbrock, 3)],
        16 => [(Basis.SchafferF6, 2), (Basis.HgBat, 2), (Basis.Rosenbrock, 3), (Basis.Schwefel, 3)],
        17 =>
        [
            (Basis.Katsuura, 1), (Basis.Ackley, 2), (Basis.GriewankRosenbrock, 2), (Basis.Schwefel, 2),
            (Basis.Rastrigin, 3),
        ],
        18 => [(Basis.Elliptic, 2), (Basis.Ackley, 2), (Basis.Rastrigin, 2), (Basis.HgBat, 2), (Basis.Discus, 2)],
        19 =>
        [
            (Basis.BentCigar, 2), (Basis.Rastrigin, 2), (Basis.GriewankRosenbrock, 2), (Basis.Weierstrass, 2),
            (Basis.SchafferF6, 2),
        ],
        20 =>
        [
            (Basis.HgBat, 1), (Basis.Katsuura, 1), (Basis.Ackley, 2), (Basis.Rastrigin, 2), (Basis.Schwefel, 2),
            (Basis.SchafferF7, 2),
        ],
        _ => throw new UnreachableException(),
    };

    private Composition Compose(Basis[] bases, double[] lambda, double[] sigma) =>
        new(data, bases.Select(Component), lambda, sigma);

    private Composition ComposeHybrids(params int[] hybrids) =>
        new(data, hybrids.Select(HybridComponent), lambda: [1, 1, 1], sigma: [10, 30, 50]);

    private Shifted Component(Basis basis, int k = 0) =>
        new(new Rotated(basis.Formula(data.Dimension), data.Matrix(k)), data.Shift(k), basis.Scale());

    private Shifted HybridComponent(int function, int k)
    {
        (Basis Basis, int Tenths)[] pieces = Pieces(function);
        var functions = new IObjective[pieces.Length];
        int[] starts = new int[pieces.Length];
        int[] lengths = new int[pieces.Length];
        int tenths = 0;
        for (int i = 0; i < pieces.Length; i++)
        {
            int start = tenths * data.Dimension / 10;
            tenths += pieces[i].Tenths;
            lengths[i] = tenths * data.Dimension / 10 - start;

            // The organisers' Schaffer F7 reads the head of the point, wherever its piece lies.
            starts[i] = pieces[i].Basis == Basis.SchafferF7 ? 0 : start;
            functions[i] = Piece(pieces[i].Basis, lengths[i], k);
        }

        // Shuffling the rows once saves shuffling every product.
        Rotation shuffled = data.Matrix(k).WithRows(data.Shuffle(k));
        return new Shifted(new Rotated(new Hybrid(functions, starts, lengths), shuffled), data.Shift(k));
    }

    private IObjective Piece(Basis basis, int length, int k)
    {
        IObjective formula =
            basis == Basis.Lunacek ? new Lunacek(data.Shift(k)[..length], new LunacekRipples()) : basis.Formula(length);
        return basis.Scale() == 1 ? formula : new Stretched(formula, [.. Enumerable.Repeat(basis.Scale(), length)]);
    }
}
