using System.Globalization;

namespace SwarmGen.Problems;

/// <summary>An objective's own <c>Evaluate</c> method, which uses <see cref="Math"/> and no SIMD.</summary>
public delegate double ScalarMethod(ReadOnlySpan<double> x);

/// <summary>One of NIST's nonlinear regression sets, as a problem in a box.</summary>
/// <param name="Objective">The residual sum of squares.</param>
/// <param name="Scalar">The same, as it was written.</param>
/// <param name="Box">Each parameter between 0 and five times its second starting value.</param>
/// <param name="CertifiedParameters">The best parameters.</param>
/// <param name="CertifiedRss">The least residual sum of squares.</param>
public sealed record NistSet(
    IObjective Objective, ScalarMethod Scalar, Box Box, double[] CertifiedParameters, double CertifiedRss)
{
    private const int HeaderLines = 60;

    public static IReadOnlyList<string> Names { get; } =
    [
        "Chwirut2", "DanWood", "Eckerle4", "Gauss1", "Kirby2", "Lanczos3",
        "MGH09", "MGH10", "Misra1a", "Misra1c", "Rat42", "Thurber",
    ];

    public required double[] X { get; init; }

    public required double[] Y { get; init; }

    /// <summary>The certified standard deviation of each parameter.</summary>
    public required double[] CertifiedErrors { get; init; }

    /// <summary>Reads <c>name.dat</c>, as NIST publishes it, from a directory.</summary>
    public static NistSet Load(string directory, string name)
    {
        string[][] lines =
        [
            .. File.ReadLines(Path.Combine(directory, name + ".dat"))
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)),
        ];
        string[][] data = [.. lines.Skip(HeaderLines).Where(words => words.Length == 2)];
        string[][] parameters = [.. lines.Where(words => words is [['b', ..], "=", _, _, _, _])];
        double[] reach = [.. Column(parameters, 3).Select(start => 5 * start)];
        (IObjective objective, ScalarMethod scalar) = Model(name, Column(data, 1), Column(data, 0));
        return new NistSet(
            objective,
            scalar,
            new Box([.. reach.Select(end => Math.Min(end, 0))], [.. reach.Select(end => Math.Max(end, 0))]),
            Column(parameters, 4),
            Column(lines.Where(words => words is ["Residual", "Sum", "of", "Squares:", _]), 4).Single())
        {
            X = Column(data, 1),
            Y = Column(data, 0),
            CertifiedErrors = Column(parameters, 5),
        };
    }

    public bool IsSolvedBy(double rss) => rss <= CertifiedRss * (1 + 1e-6);

    private static double[] Column(IEnumerable<string[]> rows, int index) =>
        [.. rows.Select(row => double.Parse(row[index], CultureInfo.InvariantCulture))];

    private static (IObjective, ScalarMethod) Model(string name, double[] x, double[] y) => name switch
    {
        nameof(Chwirut2) => (new Chwirut2(x, y), new Chwirut2(x, y).Evaluate),
        nameof(DanWood) => (new DanWood(x, y), new DanWood(x, y).Evaluate),
        nameof(Eckerle4) => (new Eckerle4(x, y), new Eckerle4(x, y).Evaluate),
        nameof(Gauss1) => (new Gauss1(x, y), new Gauss1(x, y).Evaluate),
        nameof(Kirby2) => (new Kirby2(x, y), new Kirby2(x, y).Evaluate),
        nameof(Lanczos3) => (new Lanczos3(x, y), new Lanczos3(x, y).Evaluate),
        nameof(MGH09) => (new MGH09(x, y), new MGH09(x, y).Evaluate),
        nameof(MGH10) => (new MGH10(x, y), new MGH10(x, y).Evaluate),
        nameof(Misra1a) => (new Misra1a(x, y), new Misra1a(x, y).Evaluate),
        nameof(Misra1c) => (new Misra1c(x, y), new Misra1c(x, y).Evaluate),
        nameof(Rat42) => (new Rat42(x, y), new Rat42(x, y).Evaluate),
        nameof(Thurber) => (new Thurber(x, y), new Thurber(x, y).Evaluate),
        _ => throw new ArgumentException($"There is no model for the set '{name}'.", nameof(name)),
    };
}
