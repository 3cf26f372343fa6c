using SwarmGen.Algorithms;
using SwarmGen.Catalogue.Suites;

namespace SwarmGen.Catalogue.Papers;

/// <summary>Section V of the paper, with the two rivals of its seven that the library has.</summary>
internal static class DcpsoAbsStudy
{
    private static readonly Algorithm Full = new("DCPSO-ABS", (s, o) => new DcpsoAbs(s, o));

    private static readonly Algorithm[] Rivals =
    [
        Full,
        new("CLPSO", (s, o) => new Clpso(s, o)),
        new("HPSO-TVAC", (s, o) => new HpsoTvac(s, o)),
    ];

    private static readonly Algorithm[] Ablations =
    [
        Full,
        new("P only", (s, o) => new DcpsoAbs(s, o) { UseExemplars = false }),
        new("Non-G only", (s, o) => new DcpsoAbs(s, o) { Channels = DcpsoChannels.NonGlobalOnly }),
        new("G only", (s, o) => new DcpsoAbs(s, o) { Channels = DcpsoChannels.GlobalOnly }),
    ];

    private static readonly int[] OtherBudgetsInThousands = [50, 150, 200, 250, 300];

    public static Study Create(CecProblems cec)
    {
        return new("dcpso-abs", "DCPSO-ABS (Zhang, preprint)",
        [
            Compare("10d", Rivals, BothSuites(100_000)),
            Compare("ablation", Ablations, BothSuites(100_000)),
            Compare("30d", Rivals, cec.Of2017(30, Budget.Evaluations(300_000))),
            Compare("30d-cec2013", Rivals, cec.Of2013(30, Budget.Evaluations(300_000))),
            .. OtherBudgetsInThousands.Select(k => Compare($"budget-{k}k", Rivals, BothSuites(k * 1000))),
            Compare("50d", Rivals, cec.Of2017(50, Budget.Evaluations(500_000))) with { IsOptional = true },
        ]);

        Problem[] BothSuites(long evaluations) =>
            [.. cec.Of2013(10, Budget.Evaluations(evaluations)), .. cec.Of2017(10, Budget.Evaluations(evaluations))];
    }

    private static Experiment Compare(string name, Algorithm[] algorithms, Problem[] problems) =>
        new(name, algorithms, problems, Runs: 30)
        {
            Test = SignificanceTest.SignedRank,
            Plotted = ["cec2013-f4", "cec2013-f14", "cec2017-f5", "cec2017-f15"],
        };
}
