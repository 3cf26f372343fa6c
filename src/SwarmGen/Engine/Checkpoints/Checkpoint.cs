using System.Runtime.InteropServices;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Checkpoints;

/// <summary>Writes and reads a run's whole state. docs/checkpoints.md gives the format.</summary>
internal static class Checkpoint
{
    public static void Save(Run run, Stream destination)
    {
        RequireLittleEndian();
        run.Clock.Bank();
        OrderedDictionary<string, ISaved> state = NamedState(run);
        var stream = new CheckedStream(destination);
        HeaderOf(run, state).Write(ref stream);
        stream.Write(MemoryMarshal.AsBytes(run.Bounds.LowerValues));
        stream.Write(MemoryMarshal.AsBytes(run.Bounds.UpperValues));
        using var arena = new Arena();
        StateArray<byte> staging = arena.Array<byte>(state.Values.Max(static section => section.ByteCount));
        foreach (ISaved section in state.Values)
        {
            Span<byte> bytes = staging.Span[..section.ByteCount];
            section.Export(bytes);
            stream.Write(bytes);
        }

        stream.WriteChecksum();
    }

    /// <summary>Changes nothing until all is read and checked.</summary>
    public static void Load(Run run, Stream source)
    {
        RequireLittleEndian();
        OrderedDictionary<string, ISaved> state = NamedState(run);
        var stream = new CheckedStream(source);
        Header header = Header.Read(ref stream);
        header.RequireMatch(HeaderOf(run, state));
        string[] names = header.Version == 1
            ? Format1.NamesOf(header, run.Settings, state.Keys)
            : [.. header.Sections.Select(static entry => entry.Name)];

        byte[] bounds = stream.Read(2 * header.Dimension * sizeof(double));
        Dictionary<string, byte[]> sections = [];
        for (int i = 0; i < names.Length; i++)
        {
            sections[names[i]] = stream.Read(header.Sections[i].Bytes);
        }

        stream.VerifyChecksum();
        RequireSameBox(run.Bounds, MemoryMarshal.Cast<byte, double>(bounds));
        if (header.Version == 1)
        {
            Format1.Migrate(sections, header, state);
        }

        RequireSameSections(sections, state);
        foreach ((string name, ISaved section) in state)
        {
            section.Import(sections[name]);
        }

        run.Resume();
    }

    public static InvalidDataException OtherState(string difference) =>
        new($"The checkpoint is from a swarm whose parameters or options give it other state: {difference}.");

    // A name that an algorithm uses again is numbered: "values", "values#2".
    private static OrderedDictionary<string, ISaved> NamedState(Run run)
    {
        OrderedDictionary<string, ISaved> state = [];
        foreach (Arena.Section section in run.Arena.Sections)
        {
            string name = section.Name;
            for (int number = 2; !state.TryAdd(name, section.State); number++)
            {
                name = $"{section.Name}#{number}";
            }
        }

        return state;
    }

    private static Header HeaderOf(Run run, OrderedDictionary<string, ISaved> state) =>
        Header.Of(run.Settings, [.. state.Select(static pair => new Header.Entry(pair.Key, pair.Value.ByteCount))]);

    private static void RequireSameSections(Dictionary<string, byte[]> read, OrderedDictionary<string, ISaved> state)
    {
        foreach ((string name, ISaved section) in state)
        {
            if (!read.TryGetValue(name, out byte[]? bytes))
            {
                throw OtherState($"it lacks the section {name}");
            }

            if (!section.Accepts(bytes.Length))
            {
                throw OtherState($"its section {name} has {bytes.Length} bytes, not {section.ByteCount}");
            }
        }

        if (read.Keys.FirstOrDefault(name => !state.ContainsKey(name)) is { } stranger)
        {
            throw OtherState($"this swarm has no section {stranger}");
        }
    }

    private static void RequireSameBox(Bounds box, ReadOnlySpan<double> bounds)
    {
        for (int i = 0; i < box.LowerValues.Length; i++)
        {
            (double lower, double upper) = (bounds[i], bounds[box.LowerValues.Length + i]);
            (double least, double most) = (box.LowerValues[i], box.UpperValues[i]);
            if (lower != least || upper != most)
            {
                string difference = FormattableString.Invariant($"[{lower}, {upper}], not [{least}, {most}]");
                throw new InvalidDataException($"The checkpoint is from another box: variable {i} is {difference}.");
            }
        }
    }

    private static void RequireLittleEndian()
    {
        if (!BitConverter.IsLittleEndian)
        {
            throw new PlatformNotSupportedException("Checkpoints need a little-endian machine.");
        }
    }
}
