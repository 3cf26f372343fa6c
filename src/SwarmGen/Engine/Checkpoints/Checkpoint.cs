using System.Runtime.InteropServices;

namespace SwarmGen;

/// <summary>Writes and reads a run's whole state. docs/checkpoints.md gives the format.</summary>
internal static class Checkpoint
{
    public static void Save(Search search, Stream destination)
    {
        RequireLittleEndian();
        search.Clock.Bank();
        var stream = new CheckedStream(destination);
        CheckpointHeader header = CheckpointHeader.Of(search);
        header.Write(ref stream);
        stream.Write(MemoryMarshal.AsBytes(search.Population.Bounds.LowerValues));
        stream.Write(MemoryMarshal.AsBytes(search.Population.Bounds.UpperValues));
        using var staging = new PooledBuffer(header.SectionBytes.Max());
        foreach (ISaved section in search.Arena.Saved)
        {
            Span<byte> bytes = staging.As<byte>()[..section.ByteCount];
            section.Export(bytes);
            stream.Write(bytes);
        }

        stream.WriteChecksum();
    }

    /// <summary>
    /// Changes nothing until all is read and checked. Buffers take their sizes from the swarm, never the file.
    /// </summary>
    public static void Load(Search search, Stream source)
    {
        RequireLittleEndian();
        var stream = new CheckedStream(source);
        CheckpointHeader own = CheckpointHeader.Of(search);
        CheckpointHeader.Read(ref stream).RequireMatch(own);

        using var staging = new Arena();
        PooledBuffer bounds = staging.Rent<double>(2 * own.Dimension);
        stream.Read(bounds.As<byte>());
        var sections = new PooledBuffer[own.SectionBytes.Length];
        for (int i = 0; i < sections.Length; i++)
        {
            sections[i] = staging.Rent<byte>(own.SectionBytes[i]);
            stream.Read(sections[i].As<byte>());
        }

        stream.VerifyChecksum();
        RequireSameBox(search.Population.Bounds, bounds.Doubles[..own.Dimension], bounds.Doubles[own.Dimension..]);
        for (int i = 0; i < sections.Length; i++)
        {
            search.Arena.Saved[i].Import(sections[i].As<byte>());
        }

        search.Resume();
    }

    private static void RequireSameBox(Bounds box, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        for (int i = 0; i < lower.Length; i++)
        {
            (double least, double most) = (box.LowerValues[i], box.UpperValues[i]);
            if (lower[i] != least || upper[i] != most)
            {
                string difference = FormattableString.Invariant($"[{lower[i]}, {upper[i]}], not [{least}, {most}]");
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
