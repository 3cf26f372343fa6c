using System.Runtime.InteropServices;
using System.Text;

namespace SwarmGen;

/// <summary>The start of a checkpoint, which says whose it is. Its own checksum tells damage from a mismatch.</summary>
internal sealed record CheckpointHeader(
    string Algorithm, int Dimension, int SubSwarms, int Particles, int Kinds, int[] SectionBytes)
{
    private const int Version = 1;
    private const int MaxCount = 4096;

    private static ReadOnlySpan<byte> Magic => "SWARMGEN"u8;

    public static CheckpointHeader Of(Search search) => new(
        search.Settings.Plan.Name,
        search.Settings.Dimension,
        search.Settings.SubSwarms,
        search.Settings.Particles,
        Fingerprint(search.Settings.Space),
        [.. search.Arena.Saved.Select(static section => section.ByteCount)]);

    public static CheckpointHeader Read(ref CheckedStream stream)
    {
        Span<byte> magic = stackalloc byte[Magic.Length];
        stream.Read(magic);
        if (!magic.SequenceEqual(Magic))
        {
            throw new InvalidDataException("The stream does not hold a SwarmGen checkpoint.");
        }

        if (stream.ReadInt32() is int version and not Version)
        {
            throw new InvalidDataException(version > Version
                ? $"The checkpoint has format version {version}, which is newer than this library's {Version}. "
                    + "Update SwarmGen."
                : $"The checkpoint has been altered: there is no format version {version}.");
        }

        byte[] name = new byte[ReadCount(ref stream)];
        stream.Read(name);
        var header = new CheckpointHeader(
            Algorithm: Encoding.UTF8.GetString(name),
            Dimension: stream.ReadInt32(),
            SubSwarms: stream.ReadInt32(),
            Particles: stream.ReadInt32(),
            Kinds: stream.ReadInt32(),
            SectionBytes: new int[ReadCount(ref stream)]);
        foreach (ref int bytes in header.SectionBytes.AsSpan())
        {
            bytes = stream.ReadInt32();
        }

        stream.VerifyChecksum();
        return header;
    }

    public void Write(ref CheckedStream stream)
    {
        byte[] name = Encoding.UTF8.GetBytes(Algorithm);
        if (name.Length > MaxCount || SectionBytes.Length > MaxCount)
        {
            throw new NotSupportedException(
                $"A checkpoint holds at most {MaxCount} arrays, and a name of as many bytes.");
        }

        stream.Write(Magic);
        stream.Write(Version);
        stream.Write(name.Length);
        stream.Write(name);
        foreach (int number in (int[])[Dimension, SubSwarms, Particles, Kinds, SectionBytes.Length, .. SectionBytes])
        {
            stream.Write(number);
        }

        stream.WriteChecksum();
    }

    /// <summary>
    /// Requires this header, read from a file, to describe the swarm that has <paramref name="own"/>.
    /// </summary>
    public void RequireMatch(CheckpointHeader own)
    {
        string? mismatch =
            Algorithm != own.Algorithm ? $"another algorithm: {Algorithm}, not {own.Algorithm}"
            : Shape != own.Shape ? $"another shape: {Shape}, not {own.Shape}"
            : Kinds != own.Kinds ? "a space with other kinds of variable, steps or lists"
            : !SectionBytes.AsSpan().SequenceEqual(own.SectionBytes)
                ? "a swarm whose parameters or options give it other state"
            : null;
        if (mismatch is not null)
        {
            throw new InvalidDataException($"The checkpoint is from {mismatch}.");
        }
    }

    private string Shape => $"{SubSwarms} x {Particles} particles of {Dimension} variables";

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

    private static int ReadCount(ref CheckedStream stream) => stream.ReadInt32() is int count and >= 0 and <= MaxCount
        ? count
        : throw new InvalidDataException("The checkpoint has been altered: its header holds an impossible length.");
}
