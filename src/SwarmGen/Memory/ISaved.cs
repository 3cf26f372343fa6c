namespace SwarmGen;

/// <summary>State that can be copied to and from bytes that do not depend on the SIMD width.</summary>
internal interface ISaved
{
    int ByteCount { get; }

    void Export(Span<byte> destination);

    void Import(ReadOnlySpan<byte> source);

    void Clear();
}
