using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.CompilerServices;

/// <summary>Tiles of points to score, and where the results go. Not for use by programs.</summary>
/// <remarks>A tile holds one vector per coordinate, and each lane of those vectors belongs to one point.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct TileBatch
{
    private readonly ReadOnlySpan<double> _points;
    private readonly ReadOnlySpan<double> _live;
    private readonly Span<double> _results;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TileBatch(
        int lanes, int dimension, ReadOnlySpan<double> points, ReadOnlySpan<double> live, Span<double> results)
    {
        Lanes = lanes;
        Dimension = dimension;
        Tiles = live.Length >> int.TrailingZeroCount(lanes);
        _points = points;
        _live = live;
        _results = results;
    }

    /// <summary>The lanes in a tile: 8, 4, 2 or 1. It says which lanes type the other members take.</summary>
    public int Lanes { get; }

    /// <summary>The number of coordinates of a point.</summary>
    public int Dimension { get; }

    /// <summary>The number of tiles.</summary>
    public int Tiles { get; }

    /// <summary>The number of results of a point: one, or its constraints, residuals or objectives.</summary>
    public int Outputs => _results.Length / _live.Length;

    /// <summary>For a model to be fitted, the independent variable of each output.</summary>
    public ReadOnlySpan<double> Arguments { get; internal init; }

    /// <summary>Whether an objective around this one has already found it to keep no state.</summary>
    public bool IsVouchedFor { get; internal init; }

    /// <summary>One tile's coordinates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<TLanes> Point<TLanes>(int tile)
        where TLanes : unmanaged, ILanes<TLanes> =>
        MemoryMarshal.CreateReadOnlySpan(in VectorsAt<TLanes>(_points, tile * Dimension, Dimension), Dimension);

    /// <summary>The mask of a tile's lanes that are to be scored. It may be empty; the others hold anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes Live<TLanes>(int tile)
        where TLanes : unmanaged, ILanes<TLanes> => VectorsAt<TLanes>(_live, tile, 1);

    /// <summary>Records the results of a tile's live lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store<TLanes>(int tile, TLanes results)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ref TLanes slot = ref VectorsAt<TLanes>(_results, tile, 1);
        slot = TLanes.Select(Live<TLanes>(tile), results, slot);
    }

    /// <summary>One tile's <see cref="Outputs"/>. Lanes that are not live must keep what they hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<TLanes> Results<TLanes>(int tile)
        where TLanes : unmanaged, ILanes<TLanes> =>
        MemoryMarshal.Cast<double, TLanes>(_results).Slice(tile * Outputs, Outputs);

    /// <summary>Copies out a tile and the next, if there is one, and gives the mask of their live lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LanesPair<TLanes> CopyPair<TLanes>(int tile, Span<LanesPair<TLanes>> coordinates)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int next = Math.Min(tile + 1, Tiles - 1);
        ReadOnlySpan<TLanes> low = Point<TLanes>(tile), high = Point<TLanes>(next);
        for (int d = 0; d < low.Length; d++)
        {
            coordinates[d] = new(low[d], high[d]);
        }

        return new(Live<TLanes>(tile), next > tile ? Live<TLanes>(next) : default);
    }

    /// <summary>Records the results of the live lanes that <see cref="CopyPair"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StorePair<TLanes>(int tile, LanesPair<TLanes> results)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Store(tile, results.Low);
        if (tile + 1 < Tiles)
        {
            Store(tile + 1, results.High);
        }
    }

    /// <summary>Copies out one point, counting lanes across the tiles, unless its lane is not to be scored.</summary>
    public bool TryCopyPoint(int point, Span<double> coordinates)
    {
        if (!double.IsNegative(_live[point]))
        {
            return false;
        }

        int lane = point & (Lanes - 1);
        ReadOnlySpan<double> tile = _points[((point - lane) * Dimension)..];
        for (int d = 0; d < Dimension; d++)
        {
            coordinates[d] = tile[d * Lanes + lane];
        }

        return true;
    }

    /// <summary>Records the result of a point that <see cref="TryCopyPoint"/> gave.</summary>
    public void StorePoint(int point, double result) => _results[point] = result;

    /// <summary>Records one of several results of a point that <see cref="TryCopyPoint"/> gave.</summary>
    public void StorePoint(int point, int output, double result)
    {
        int lane = point & (Lanes - 1);
        _results[(point - lane) * Outputs + output * Lanes + lane] = result;
    }

    /// <summary>Copies out all the results that a point has so far.</summary>
    public void CopyResults(int point, Span<double> results)
    {
        int lane = point & (Lanes - 1), first = (point - lane) * Outputs + lane;
        for (int output = 0; output < results.Length; output++)
        {
            results[output] = _results[first + output * Lanes];
        }
    }

    /// <summary>Records all the results of a point that <see cref="TryCopyPoint"/> gave.</summary>
    public void StoreResults(int point, ReadOnlySpan<double> results)
    {
        int lane = point & (Lanes - 1), first = (point - lane) * Outputs + lane;
        for (int output = 0; output < results.Length; output++)
        {
            _results[first + output * Lanes] = results[output];
        }
    }

    /// <summary>The same lanes and results, for other points of the same dimension.</summary>
    internal TileBatch WithPoints(ReadOnlySpan<double> points) => new(Lanes, Dimension, points, _live, _results);

    /// <summary>Turns the sign of the live lanes' results.</summary>
    internal void NegateResults()
    {
        for (int point = 0; point < _results.Length; point++)
        {
            _results[point] = double.IsNegative(_live[point]) ? -_results[point] : _results[point];
        }
    }

    // Casting a whole span would work out and check its new length at every call.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TLanes VectorsAt<TLanes>(ReadOnlySpan<double> values, int first, int count)
        where TLanes : unmanaged, ILanes<TLanes> =>
        ref Unsafe.As<double, TLanes>(
            ref MemoryMarshal.GetReference(values.Slice(first * TLanes.Count, count * TLanes.Count)));
}
