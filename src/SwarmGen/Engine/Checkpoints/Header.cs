using System.Runtime.InteropServices;
using System.Text;
using SwarmGen.Engine.Spaces;

namespace SwarmGen.Engine.Checkpoints;

/// <summary>The start of a checkpoint, which says whose it is. Its own checksum tells damage from a mismatch.</summary>
/// <param name="Version">The format's version.</param>
/// <param name="Algorithm">The class's full name.</param>
/// <param name="Dimension">The number of variables.</param>
/// <param name="SubSwarms">The number of sub-swarms.</param>
/// <param name="Particles">The particles in each.</param>
/// <param name="Kinds">A fingerprint of the kinds of variable.</param>
/// <param name="Sections">Each section's name, which is empty in format 1, and its length.</param>
internal sealed record Header(
    int Version, string Algorithm, int Dimension, int SubSwarms, int Particles, int Kinds, Header.Entry[] Sections)
{
    public const int Newest = 2;

    private const int MaxCount = 4096;

    private static ReadOnlySpan<byte> Magic => "SWARMGEN"u8;

    private string Shape => $"{SubSwarms} x {Particles} particles of {Dimension} variables";

    public static Header Of(Settings settings, Entry[] sections) => new(
        Newest,
        settings.Plan.Name,
        settings.Dimension,
        settings.SubSwarms,
        settings.Particles,
        Fingerprint(settings.Space),
        sections);

    public static Header Read(ref CheckedStream stream)
    {
        Span<byte> magic = stackalloc byte[Magic.Length];
        stream.Read(magic);
        if (!magic.SequenceEqual(Magic))
        {
            throw new InvalidDataException("The stream does not hold a SwarmGen checkpoint.");
        }

        int version = stream.ReadInt32();
        if (version is < 1 or > Newest)
        {
            throw new InvalidDataException(version > Newest
                ? $"The checkpoint has format version {version}, which is newer than this library's {Newest}. "
                    + "Update SwarmGen."
                : $"The checkpoint has been altered: there is no format version {version}.");
        }

        var header = new Header(
            version,
            Algorithm: ReadName(ref stream),
            Dimension: stream.ReadInt32(),
            SubSwarms: stream.ReadInt32(),
            Particles: stream.ReadInt32(),
            Kinds: stream.ReadInt32(),
            Sections: new Entry[ReadCount(ref stream)]);
        foreach (ref Entry entry in header.Sections.AsSpan())
        {
            entry = new(version == 1 ? "" : ReadName(ref stream), stream.ReadInt32());
        }

        stream.VerifyChecksum();
        return header;
    }

    public void Write(ref CheckedStream stream)
    {
        if (Sections.Length > MaxCount
            || Sections.Select(static entry => entry.Name).Append(Algorithm).Max(Encoding.UTF8.GetByteCount) > MaxCount)
        {
            throw new NotSupportedException(
                $"A checkpoint holds at most {MaxCount} arrays, and names of as many bytes.");
        }

        stream.Write(Magic);
        stream.Write(Version);
        WriteName(ref stream, Algorithm);
        foreach (int number in (int[])[Dimension, SubSwarms, Particles, Kinds, Sections.Length])
        {
            stream.Write(number);
        }

        foreach (Entry entry in Sections)
        {
            WriteName(ref stream, entry.Name);
            stream.Write(entry.Bytes);
        }

        stream.WriteChecksum();
    }

    /// <summary>Requires this header, read from a file, to describe the same algorithm, shape and kinds.</summary>
    public void RequireMatch(Header own)
    {
        string? mismatch =
            Algorithm != own.Algorithm ? $"another algorithm: {Algorithm}, not {own.Algorithm}"
            : Shape != own.Shape ? $"another shape: {Shape}, not {own.Shape}"
            : Kinds != own.Kinds ? "a space with other kinds of variable, steps or lists"
            : null;
        if (mismatch is not null)
        {
            throw new InvalidDataException($"The checkpoint is from {mismatch}.");
        }
    }

    // Covers all that gives a coordinate its meaning, apart from the bounds. It is zero for a space of real variables.
    private static int Fingerprint(SearchSpace space)
    {
        var stream = new CheckedStream(Stream.Null);
        foreach (Variable variable in space.Axes.Select(static axis => axis.Variable))
        {
            stream.Write((int)variable.Kind);
            stream.Write(MemoryMarshal.AsBytes<double>(
                variable.Kind == VariableKind.Stepped ? [variable.Lower, variable.Step] : variable.Values));
        }

        return stream.Checksum;
    }

    private static void WriteName(ref CheckedStream stream, string name)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(name);
        stream.Write(bytes.Length);
        stream.Write(bytes);
    }

    private static string ReadName(ref CheckedStream stream)
    {
        byte[] bytes = new byte[ReadCount(ref stream)];
        stream.Read(bytes);
        return Encoding.UTF8.GetString(bytes);
    }

    private static int ReadCount(ref CheckedStream stream) => stream.ReadInt32() is int count and >= 0 and <= MaxCount
        ? count
        : throw new InvalidDataException("The checkpoint has been altered: its header holds an impossible length.");

    internal readonly record struct Entry(string Name, int Bytes);
}
