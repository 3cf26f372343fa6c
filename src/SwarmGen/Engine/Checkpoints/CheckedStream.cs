using System.Buffers.Binary;
using System.Numerics;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Checkpoints;

/// <summary>Reads or writes a stream, front to back, under a running CRC-32C.</summary>
internal struct CheckedStream(Stream stream)
{
    private uint _crc = uint.MaxValue;

    /// <summary>The checksum of everything so far.</summary>
    public readonly int Checksum => (int)~_crc;

    public void Write(ReadOnlySpan<byte> bytes)
    {
        Add(bytes);
        stream.Write(bytes);
    }

    public void Write(int value)
    {
        Span<byte> bytes = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32LittleEndian(bytes, value);
        Write(bytes);
    }

    /// <summary>Writes the checksum of everything before it.</summary>
    public void WriteChecksum() => Write(Checksum);

    public void Read(Span<byte> bytes)
    {
        if (stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
        {
            throw new InvalidDataException("The checkpoint is cut short.");
        }

        Add(bytes);
    }

    /// <summary>Reads a section. Memory grows with what arrives, so a false length cannot exhaust it.</summary>
    public byte[] Read(int count)
    {
        if (count is < 0 or > Lease.MaxDoubles * sizeof(double))
        {
            throw new InvalidDataException("The checkpoint has been altered: a section has an impossible length.");
        }

        byte[] bytes = [];
        while (bytes.Length < count)
        {
            int done = bytes.Length;
            Array.Resize(ref bytes, (int)Math.Min(count, Math.Max(1 << 16, 4L * done)));
            Read(bytes.AsSpan(done));
        }

        return bytes;
    }

    public int ReadInt32()
    {
        Span<byte> bytes = stackalloc byte[sizeof(int)];
        Read(bytes);
        return BinaryPrimitives.ReadInt32LittleEndian(bytes);
    }

    public void VerifyChecksum()
    {
        int expected = Checksum;
        if (ReadInt32() != expected)
        {
            throw new InvalidDataException("The checkpoint has been altered: its checksum does not match.");
        }
    }

    private void Add(ReadOnlySpan<byte> bytes)
    {
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            _crc = BitOperations.Crc32C(_crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (byte value in bytes)
        {
            _crc = BitOperations.Crc32C(_crc, value);
        }
    }
}
