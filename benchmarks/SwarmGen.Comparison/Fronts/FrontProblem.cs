using SwarmGen.Objectives;

namespace SwarmGen.Comparison.Fronts;

/// <summary>Numbered as in pagmo_fronts.cpp, like <see cref="Form"/>.</summary>
internal enum Suite
{
    Zdt,
    Dtlz,
    Wfg,
    Uf,
}

internal enum Form
{
    Published,
    Shifted,
    Mixed,
}

/// <summary>A problem with several objectives, at its usual size.</summary>
internal sealed record FrontProblem(Suite Suite, int Number, int Objectives, Form Form = Form.Published)
{
    private static readonly FrontProblem[] Standard =
    [
        .. Each(Suite.Zdt, 2, [.. Zdt.Functions]),
        .. Each(Suite.Dtlz, 2, [.. Dtlz.Functions]),
        .. Each(Suite.Dtlz, 3, [.. Dtlz.Functions]),
    ];

    /// <summary>The default was chosen on the first two groups. The last had no say.</summary>
    public static (string Name, FrontProblem[] Problems)[] Groups { get; } =
    [
        ("ZDT, DTLZ", Standard),
        ("Others tuned on",
        [
            .. Moved([.. Each(Suite.Zdt, 2, 1, 3, 4), .. Each(Suite.Dtlz, 3, 1, 2, 3)]),
            .. Each(Suite.Wfg, 2, 1, 4), .. Each(Suite.Uf, 2, 1), .. Each(Suite.Uf, 3, 8),
        ]),
        ("Kept aside",
        [
            .. Moved([.. Each(Suite.Zdt, 2, 2, 6), .. Each(Suite.Dtlz, 2, 1, 2, 3, 7)]),
            .. Moved([.. Each(Suite.Dtlz, 3, 4, 5, 6, 7)]),
            .. Each(Suite.Wfg, 2, 2, 3, 5, 6, 7, 8, 9), .. Each(Suite.Wfg, 3, 2, 5, 6, 8, 9),
            .. Each(Suite.Uf, 2, 2, 3, 4, 5, 6, 7), .. Each(Suite.Uf, 3, 9, 10),
        ]),
    ];

    public string Name =>
        $"{Suite.ToString().ToUpperInvariant()}{Number}, {Objectives} objectives"
        + (Form == Form.Published ? "" : $", {Form}");

    public int Variables => Function?.Dimension ?? (Suite == Suite.Wfg ? 24 : 30);

    /// <summary>The library's own function of this suite and number, in its published form.</summary>
    public ParetoFunction? Function =>
        Suite switch { Suite.Zdt => Zdt.Create(Number), Suite.Dtlz => Dtlz.Create(Number, Objectives), _ => null };

    public double[] Reference => Function?.GetReference()
        ?? [.. Enumerable.Range(1, Objectives).Select(objective => Suite == Suite.Wfg ? 2.2 * objective : 1.1)];

    private static IEnumerable<FrontProblem> Each(Suite suite, int objectives, params int[] numbers) =>
        numbers.Select(number => new FrontProblem(suite, number, objectives));

    private static IEnumerable<FrontProblem> Moved(FrontProblem[] problems) => problems.SelectMany(
        IEnumerable<FrontProblem> (problem) =>
            [problem with { Form = Form.Shifted }, problem with { Form = Form.Mixed }]);
}
