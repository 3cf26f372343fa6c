using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Restarting;
using SwarmGen.Engine.Running;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Checkpoints;

/// <summary>Opens checkpoints of format 1, whose sections have no names and stand in a fixed order.</summary>
internal static class Format1
{
    private const string Own = "swarm/own/";
    private const string Dropped = "";

    private static readonly string[] BatchSections = ["values", "violations", "eligible", "pending", "unmeasured"];

    private static readonly string[] EveryRun =
    [
        "run/ledger", "run/best", "run/startLower", "run/startUpper",
        .. Under("swarm/", ["streams", "subSwarmStreams", "positions", "velocities", "personalBests"]),
        .. Under("swarm/", ["bestValues", "bestViolations", "improved"]),
        .. Under("swarm/leaders/", ["positions", "scores", "global"]),
        .. Under("swarm/batch/", BatchSections),
    ];

    // What the built-in algorithms allocated, in order. A name that one no longer saves was scratch.
    private static readonly Dictionary<string, string> OwnSections = new()
    {
        ["SwarmGen.Algorithms.ClaBbpso"] =
            "factor normals step earlierBest guide leaders guideCells informants orders probabilities chosen "
            + "earlierScores gains",
        ["SwarmGen.Algorithms.McpsoK"] =
            "violation value number mass violations values masses force offset separations squaredLength spread "
            + "rows squaredLengths points scores recorded match scales effects total lower upper centers pull "
            + "meanScores masses#2 order first second column squaredLengths#2",
        ["SwarmGen.Algorithms.DcpsoAbs"] =
            "Exemplars chances loans loanCounts balances inGlobalChannel exemplarPulls globalBestBefore "
            + "idlePosition idleVelocity changesTwin",
        ["SwarmGen.Algorithms.Clpso"] =
            "Exemplars chances loans loanCounts failures",
    };

    /// <summary>The names that the sections of a checkpoint have in the current format.</summary>
    public static string[] NamesOf(Header header, Settings settings, IEnumerable<string> current)
    {
        string[] names =
        [
            .. EveryRun,
            .. settings.HasRounds ? ["round"] : Array.Empty<string>(),
            .. settings.Polish ? PolishSections(header.Dimension) : [],
            .. OwnSections.TryGetValue(header.Algorithm, out string? own)
                ? Under(Own, own.Split(' '))
                : current.Where(static name => name.StartsWith(Own, StringComparison.Ordinal)),
        ];
        return names.Length == header.Sections.Length
            ? names
            : throw Checkpoint.OtherState($"it has {header.Sections.Length} sections, not {names.Length}");
    }

    /// <summary>Rewrites the sections as the current format has them.</summary>
    public static void Migrate(Dictionary<string, byte[]> sections, Header header, IDictionary<string, ISaved> current)
    {
        OldLedger old = Read<OldLedger>(sections["run/ledger"]);
        var ledger = new Ledger
        {
            Budget = old.Budget,
            Phase = old.Phase,
            Generations = old.Generations,
            Candidates = old.Candidates,
            Scheduled = old.Scheduled,
            LastGain = old.LastGain,
            BankedTicks = old.BankedTicks,
            StopReason = old.StopReason,
            Traits = old.Constrained != 0 ? RunTraits.Constrained : RunTraits.None,
        };
        var leg = new DeclaredSwarm.Leg
        {
            Generation = old.Generations - old.RoundStart,
            Candidates = old.Candidates,
            Progress = old.Progress,
            Stage = old.Stage,
        };
        if (sections.TryGetValue("round", out byte[]? bytes))
        {
            sections["round"] = [.. bytes, .. Bytes(old.RoundStart)];
            leg.Candidates -= Read<Rounds.Round>(sections["round"]).FirstCandidate;
        }

        sections["run/ledger"] = Bytes(ledger);
        sections["swarm/leg"] = Bytes(leg);
        sections["swarm/batch/count"] = Bytes(header.SubSwarms * header.Particles);
        if (current.ContainsKey("polish/batch/count"))
        {
            // Only the open batch is kept. A polish that is all zeros begins again from the best point.
            sections["polish/batch/count"] = Bytes(Math.Min(16, header.SubSwarms * header.Particles));
            foreach ((string name, ISaved state) in current.Where(static pair => IsOfPolish(pair.Key)))
            {
                sections.TryAdd(name, new byte[state.ByteCount]);
            }
        }

        foreach (string scratch in sections.Keys.Where(name => !current.ContainsKey(name)).ToArray())
        {
            sections.Remove(scratch);
        }
    }

    // Besides the batch: a descent, its best point and its frame; a simplex, an evolution strategy and their scores.
    private static IEnumerable<string> PolishSections(int dimension) =>
    [
        .. Enumerable.Repeat(Dropped, 4),
        "polish/trials",
        .. Under("polish/batch/", BatchSections),
        .. Enumerable.Repeat(Dropped, dimension <= 15 ? 12 : 8),
    ];

    private static bool IsOfPolish(string name) =>
        name.StartsWith("polish/", StringComparison.Ordinal)
        || name.StartsWith("run/constraints/", StringComparison.Ordinal);

    private static IEnumerable<string> Under(string part, string[] names) => names.Select(name => part + name);

    private static T Read<T>(byte[] bytes)
        where T : unmanaged => bytes.Length == Unsafe.SizeOf<T>()
            ? MemoryMarshal.Read<T>(bytes)
            : throw new InvalidDataException("The checkpoint has been altered: a section has an impossible length.");

    private static byte[] Bytes<T>(T value)
        where T : unmanaged => MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in value)).ToArray();

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct OldLedger(
        Budget Budget,
        Phase Phase,
        long Generations,
        long Candidates,
        long Scheduled,
        long LastGain,
        long BankedTicks,
        double Progress,
        int Stage,
        StopReason StopReason,
        long Constrained,
        long RoundStart);
}
