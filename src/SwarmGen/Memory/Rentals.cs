namespace SwarmGen.Memory;

/// <summary>The arrays that an arena has from the pool, who holds them, and the bytes that it was asked for.</summary>
/// <remarks>
/// While a swarm is being laid out, a lease that does not fit is counted and comes back empty. So the layout goes on,
/// and the error can name the whole need.
/// </remarks>
internal sealed class Rentals : IDisposable
{
    // Below this the runtime is not asked how much memory there is, and memory is rented even after a shortage.
    private const long Small = 1 << 20;

    // A small run has dozens of short rows. They share arrays, as a visit to the pool for each would show in its time.
    private const int SharedBytes = 4096;
    private const int MostShared = SharedBytes / 4;

    private readonly List<double[]> _arrays = [];
    private readonly List<(ILessee Lessee, double[] Array)> _leases = [];
    private double[] _shared = [];
    private int _sharedBytesUsed = SharedBytes;

    public static long AvailableBytes => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public long Bytes { get; private set; }

    public bool IsLayingOut { get; set; }

    /// <summary>Whether a lease has come back empty.</summary>
    public bool IsShort { get; private set; }

    public Lease Rent(ILessee lessee, long bytes, bool zeroed)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            (ulong)bytes, (ulong)Lease.MaxDoubles * sizeof(double), nameof(bytes));
        Bytes += bytes;

        // A system that overcommits would grant the memory, and kill the process when it is touched.
        if (bytes == 0 || (IsLayingOut && bytes > Small && (IsShort |= Bytes > AvailableBytes)))
        {
            return default;
        }

        try
        {
            (double[] array, int offset) = bytes > MostShared ? (Take((int)bytes), 0) : Share((int)bytes);
            _leases.Add((lessee, array));
            var lease = new Lease(array, offset, (int)bytes);
            if (zeroed)
            {
                Lease.View<byte>(lease).Clear();
            }

            return lease;
        }
        catch (OutOfMemoryException) when (IsLayingOut)
        {
            IsShort = true;
            return default;
        }
    }

    /// <summary>From now on a lease that does not fit throws, as this does if one did not.</summary>
    public void EndLayout()
    {
        IsLayingOut = false;
        if (IsShort)
        {
            throw new InsufficientMemoryException();
        }
    }

    public void Dispose()
    {
        foreach ((ILessee lessee, double[] array) in _leases)
        {
            lessee.EndLease(array);
        }

        _arrays.ForEach(ArrayStock.Return);
        _leases.Clear();
        _arrays.Clear();
        (_shared, _sharedBytesUsed) = ([], SharedBytes);
    }

    private (double[] Array, int Offset) Share(int bytes)
    {
        if (_sharedBytesUsed + bytes > SharedBytes)
        {
            (_shared, _sharedBytesUsed) = (Take(SharedBytes), 0);
        }

        int offset = _sharedBytesUsed;
        _sharedBytesUsed += (bytes + Lease.Alignment - 1) & -Lease.Alignment;
        return (_shared, offset);
    }

    private double[] Take(int bytes)
    {
        _arrays.Add(ArrayStock.Rent((bytes + Lease.Alignment) / sizeof(double)));
        return _arrays[^1];
    }
}
