namespace SwarmGen.Memory;

/// <summary>State that can be copied to and from bytes that do not depend on the SIMD width.</summary>
internal interface ISaved
{
    int ByteCount { get; }

    /// <summary>Whether it can import this many bytes. Only state that grows takes other than its own.</summary>
    bool Accepts(int byteCount) => byteCount == ByteCount;

    void Export(Span<byte> destination);

    void Import(ReadOnlySpan<byte> source);

    void Clear();
}
