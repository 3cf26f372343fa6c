using SwarmGen.Algorithms;
using SwarmGen.Tests.Algorithms.Models;

namespace SwarmGen.Tests.Algorithms;

/// <summary>
/// Each algorithm must follow a plain model of its paper move for move, and must leave the model's path when any one
/// mechanism is taken out of the model. The second half shows that the first would notice that mechanism's loss.
/// </summary>
public sealed class MechanismTests
{
    // For the models that keep to the paper's formulas where the library rearranges them.
    private const double Rounding = 1e-7;

    private static readonly SearchSpace Space = PaperModel.Space;
    private static readonly SwarmOptions Options = PaperModel.Options;
    private static readonly string[] Mirrored = ["mirror", "velocity at a wall"];
    private static readonly string[] Clamped = ["velocity limit", "velocity at a wall"];

    private static readonly string[] MasterAndSlaves =
    [
        "falling inertia", "constriction", "random inertia", "master's falling inertia", "master's best",
        "slaves' best", "velocity limit", .. Mirrored,
    ];

    private static readonly string[] Learning =
    [
        "rising chance", "tournament", "at least one loan", "refreshing gap", "falling inertia", "first velocity",
        .. Clamped,
    ];

    private static readonly Dictionary<string, Case> All = new()
    {
        ["MCpPSO"] = new(
            () => new Mcppso(Space, Options),
            () => new McppsoModel(),
            ["inertia", "own best", "sub-swarms", "centre", "wide stage", "narrow stage", "last stage", .. Mirrored]),
        ["MCpPSO+cp"] = new(
            () => new McppsoCp(Space, Options), () => new McppsoModel(perturbCenter: true), ["perturbed centre"]),
        ["MCpPSO-cg"] = new(
            () => new McppsoCg(Space, Options), () => new McppsoModel(centerOfOthers: true), ["own best left out"]),
        ["centre sharing"] = new(
            () => new Mcppso(Space, Options) { WideUntil = 0, NarrowUntil = 0 },
            () => new McppsoModel { Without = "perturbation" }),
        ["pPSA"] = new(
            () => new Ppsa(Space, Options), () => new PpsaModel(), ["wide stage", "narrow stage", .. Mirrored]),
        ["unperturbed pPSA"] = new(
            () => new Ppsa(Space, Options) { WideSigma = 0, NarrowSigma = 0 },
            () => new PpsaModel { Without = "perturbation" }),
        ["COM"] = new(
            () => new McpsoCom(Space, Options),
            () => new McpsoModel("MSCR", 20, competitive: true),
            ["slave leads", "tie", "master leads", .. MasterAndSlaves]),
        ["COL"] = new(() => new McpsoCol(Space, Options), () => new McpsoModel("MSCR", 20), MasterAndSlaves),
        ["COM with other slaves"] = new(
            () => new McpsoCom(Space, Options with { SubSwarms = 6, Particles = 7 })
            {
                Slaves = [InertiaRule.Random, InertiaRule.Constricted],
            },
            () => new McpsoModel("MRCRCR", 7, competitive: true)),
        ["SPSO"] = new(
            () => new InertiaPso(Space, Options),
            () => new McpsoModel("S", 80),
            ["falling inertia", "velocity limit", .. Mirrored]),
        ["CPSO"] = new(
            () => new InertiaPso(Space, Options) { Rule = InertiaRule.Constricted },
            () => new McpsoModel("C", 80),
            ["constriction"]),
        ["RPSO"] = new(
            () => new InertiaPso(Space, Options) { Rule = InertiaRule.Random },
            () => new McpsoModel("R", 80),
            ["random inertia"]),
        ["DCPSO-ABS"] = new(
            () => new DcpsoAbs(Space, Options),
            () => new DcpsoAbsModel(),
            [
                "G channel", "non-G channel", "ceiling", "twins", "exemplars", "beta", "non-G reward",
                "reward for a new G", "reward for a new P", "falling c", "falling c1", "rising c2", "mirror",
                .. Learning,
            ]),
        ["P only"] = new(
            () => new DcpsoAbs(Space, Options) { UseExemplars = false },
            () => new DcpsoAbsModel { Without = "exemplars" }),
        ["non-G only"] = new(
            () => new DcpsoAbs(Space, Options) { Channels = DcpsoChannels.NonGlobalOnly },
            () => new DcpsoAbsModel { Without = "G channel" }),
        ["G only"] = new(
            () => new DcpsoAbs(Space, Options) { Channels = DcpsoChannels.GlobalOnly },
            () => new DcpsoAbsModel { Without = "non-G channel" }),
        ["CLPSO"] = new(
            () => new Clpso(Space, Options), () => new ClpsoModel(), ["live bests", "failures in a row", .. Learning]),
        ["HPSO-TVAC"] = new(
            () => new HpsoTvac(Space, Options),
            () => new HpsoTvacModel(),
            ["falling c1", "rising c2", "kick", "falling kick", "velocity limit"]),
        ["ring"] = new(() => new RingPso(Space, Options), () => new RingPsoModel(), ["ring", .. Mirrored]),
        ["clamped"] = new(() => new ClampedPso(Space, Options), () => new ClampedPsoModel(), Clamped),
        ["bare bones"] = new(
            () => new BareBonesPso(Space, Options),
            () => new BareBonesModel(),
            ["midpoint", "spread", "repair"],
            Rounding),
        ["CLA-BBPSO"] = new(
            () => new ClaBbpso(Space, Options),
            () => new ClaBbpsoModel(),
            [
                "operator A", "operator B", "operator C", "operator D", "repair of A", "repair of B", "repair of C",
                "repair of D", "random sets", "leader's guide", "leader's points", "coin", "progress", "neighbour",
                "not itself", "forgetting", "learning", "reward", "penalty", "median", "size of the value",
            ],
            Rounding),
        ["pure chance"] = new(
            () => new ClaBbpso(Space, Options with { SubSwarms = 5, Particles = 9 }) { PureChance = true },
            () => new ClaBbpsoModel(5, 9) { Without = "learning" },
            Tolerance: Rounding),
        ["low rank"] = new(
            () => new ClaBbpso(Space, Options) { FullCovarianceLimit = Space.Dimension - 1 },
            () => new ClaBbpsoModel(lowRank: true),
            ["first deviation", "16 cycles"],
            Rounding),
        ["MCPSO-K"] = Knowledgeable(
            McpsoKPartition.Overlapping,
            swarms: 4,
            size: 10,
            [
                "sub-swarms", "optimal design", "sensitivity", "overlap", "particle forces", "particle masses",
                "particles repel", "exchange", "swarm forces", "swarm masses", "swarms repel", "widening", "stop",
                "forget", "borrowing", "nearest", "weights", "relative", "finer tolerance", "bounded records",
                "only evaluated records", "swarms attract", .. Clamped,
            ]),
        ["adjacent cells"] = Knowledgeable(McpsoKPartition.Adjacent, swarms: 2, size: 24, []),
        ["gapped cells"] = Knowledgeable(McpsoKPartition.Gapped, swarms: 5, size: 7, ["overlap"]),
        ["CMA-ES"] = Evolving(
            size: 9, step: 1e-3, ["rank one", "rank mu", "active", "usual length", "step size", "stall", "bend"]),
        ["small CMA-ES"] = Evolving(size: 5, step: 0.33, ["lazy factor", "widest"]),
        ["large CMA-ES"] = Evolving(size: 53, step: 1e-3, []),
        ["separable CMA-ES"] = Evolving(size: 9, step: 1e-3, ["active"], separable: true),
    };

    public static TheoryData<string> Algorithms => [.. All.Keys];

    public static TheoryData<string, string> Mechanisms =>
        [.. All.SelectMany(entry => (entry.Value.Mechanisms ?? []).Select(mechanism => (entry.Key, mechanism)))];

    [Theory, MemberData(nameof(Algorithms))]
    public void The_swarm_follows_its_paper(string algorithm) =>
        Assert.Equal(PaperModel.Generations, MovesInStep(algorithm, All[algorithm].Model(), All[algorithm].Tolerance));

    [Theory, MemberData(nameof(Mechanisms))]
    public void The_path_depends_on_the_mechanism(string algorithm, string mechanism)
    {
        PaperModel model = All[algorithm].Model();
        model.Without = mechanism;

        Assert.InRange(MovesInStep(algorithm, model, tolerance: 1e-6), 0, PaperModel.Generations - 1);
    }

    [Fact]
    public void The_slaves_do_not_feel_the_master()
    {
        using var strong = new McpsoCol(Space, Options);
        using var weak = new McpsoCol(Space, Options) { Cooperative = 0.1 };
        strong.Minimize(default(Bumps));
        weak.Minimize(default(Bumps));

        int master = 20 * Space.Dimension;
        Assert.Equal(strong.Positions()[master..], weak.Positions()[master..]);
        Assert.NotEqual(strong.Positions()[..master], weak.Positions()[..master]);
    }

    private static Case Knowledgeable(McpsoKPartition partition, int swarms, int size, string[] mechanisms) => new(
        () => new McpsoK(Space, Options with { SubSwarms = swarms, Particles = size })
        {
            Partition = partition,
            Epochs = McpsoKModel.Epochs,
            Records = McpsoKModel.Records,
            Tolerance = McpsoKModel.Tolerance,
            SwarmRepulsionRadius = McpsoKModel.SwarmRepulsionRadius,
        },
        () => new McpsoKModel(partition, swarms, size),
        mechanisms,
        Rounding);

    private static Case Evolving(int size, double step, string[] mechanisms, bool separable = false) => new(
        () => new CmaEs(Space, Options with { Particles = size })
        {
            InitialStep = step,
            FullCovarianceLimit = separable ? 0 : Space.Dimension,
        },
        () => new CmaEsModel(size, step, separable),
        mechanisms,
        Rounding);

    private static int MovesInStep(string algorithm, PaperModel model, double tolerance)
    {
        using SwarmOptimizer swarm = All[algorithm].Swarm();
        swarm.Step(model.Objective);
        return model.Path().TakeWhile(expected =>
        {
            swarm.Step(model.Objective);
            return expected.Zip(swarm.Positions()).All(pair => Math.Abs(pair.First - pair.Second) <= tolerance);
        }).Count();
    }

    private sealed record Case(
        Func<SwarmOptimizer> Swarm, Func<PaperModel> Model, string[]? Mechanisms = null, double Tolerance = 0);
}
