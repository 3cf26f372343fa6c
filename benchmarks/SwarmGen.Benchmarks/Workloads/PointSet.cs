using SwarmGen.CompilerServices;
using SwarmGen.Memory;
using SwarmGen.Numerics;
using SwarmGen.Problems;

namespace SwarmGen.Benchmarks.Workloads;

/// <summary>Random points in a box, held both as rows and as tiles, for timing an objective with no swarm.</summary>
public sealed class PointSet
{
    public const int Count = 64;

    private readonly double[][] _rows;
    private readonly ParticleField _tiles;
    private readonly ParticleField _live;
    private readonly ParticleField _values;

    public PointSet(Box box)
    {
        var random = new Random(1);
        var arena = new Arena();
        var shape = new TileShape(Count, Simd.Lanes);
        _rows = [.. Enumerable.Range(0, Count).Select(_ => box.Sample(random))];
        _tiles = arena.Field(shape, box.Lower.Length);
        _live = arena.Field(shape, 1);
        _values = arena.Field(shape, 1);
        _live.As<long>().Fill(-1);
        for (int point = 0; point < Count; point++)
        {
            _tiles.Write(point, _rows[point]);
        }
    }

    /// <summary>Scores every point, one at a time, and returns the first value.</summary>
    public double ScoreRows(ScalarMethod method)
    {
        Span<double> values = _values.Doubles;
        for (int point = 0; point < Count; point++)
        {
            values[point] = method(_rows[point]);
        }

        return values[0];
    }

    /// <summary>Scores every point with the objective's SIMD twin, and returns the first value.</summary>
    public double ScoreTiles(IObjective objective)
    {
        var batch = new TileBatch(Simd.Lanes, _tiles.Length, _tiles.Doubles, _live.Doubles, _values.Doubles);
        objective.EvaluateTiles(batch);
        return _values.Doubles[0];
    }
}
