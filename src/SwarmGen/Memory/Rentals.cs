namespace SwarmGen.Memory;

/// <summary>The buffers of an arena, and the bytes that it has been asked for.</summary>
/// <remarks>
/// While a swarm is being laid out, a buffer that does not fit is counted and comes back empty. So the layout goes on,
/// and the error can name the whole need.
/// </remarks>
internal sealed class Rentals : IDisposable
{
    // Below this the runtime is not asked how much memory there is, and a buffer is rented even after a shortage.
    private const long Small = 1 << 20;

    private readonly List<PooledBuffer> _buffers = [];

    public static long AvailableBytes => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public long Bytes { get; private set; }

    public bool IsLayingOut { get; set; }

    /// <summary>Whether a buffer has come back empty.</summary>
    public bool IsShort { get; private set; }

    public PooledBuffer Rent(long bytes, bool zeroed)
    {
        PooledBuffer.RequireSize(bytes);
        Bytes += bytes;

        // A system that overcommits would grant the memory, and kill the process when it is touched.
        if (IsLayingOut && bytes > Small && (IsShort |= Bytes > AvailableBytes))
        {
            return PooledBuffer.Empty;
        }

        try
        {
            _buffers.Add(new(bytes, zeroed));
            return _buffers[^1];
        }
        catch (OutOfMemoryException) when (IsLayingOut)
        {
            IsShort = true;
            return PooledBuffer.Empty;
        }
    }

    /// <summary>From now on a buffer that does not fit throws, as this does if one did not.</summary>
    public void EndLayout()
    {
        IsLayingOut = false;
        if (IsShort)
        {
            throw new InsufficientMemoryException();
        }
    }

    public void Dispose() => _buffers.ForEach(static buffer => buffer.Dispose());
}
