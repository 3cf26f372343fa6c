using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen;

/// <summary>The best point of the whole run. Users hold spans of it, so it is not pooled memory.</summary>
internal sealed class Incumbent : ISaved
{
    private readonly double[] _position;
    private readonly double[] _coordinates;

    public Incumbent(SearchSpace space)
    {
        _position = new double[space.Dimension];
        _coordinates = space.Axes.Length > 0 ? new double[space.Dimension] : _position;
    }

    /// <summary>The point as the objective saw it.</summary>
    public ReadOnlySpan<double> Position => _position;

    /// <summary>The point in the box that the particles move in.</summary>
    public ReadOnlySpan<double> Coordinates => _coordinates;

    public Score Score { get; private set; } = Score.None;

    public int ByteCount => Unsafe.SizeOf<Score>() + _position.Length * sizeof(double);

    /// <summary>Takes a scored point of a batch if it is better, and says whether it was.</summary>
    public bool Offer(Batch batch, int point)
    {
        Score score = batch.Score(point);
        if (!(score < Score))
        {
            return false;
        }

        batch.Points.Read(point, _position);
        if (_coordinates != _position)
        {
            batch.Coordinates.Read(point, _coordinates);
        }

        Score = score;
        return true;
    }

    /// <summary>Stands in the middle of the box, for want of a best.</summary>
    public void Center(Bounds box)
    {
        box.WriteCenter(_coordinates);
        Decode(box);
    }

    /// <summary>Moves the last run's best, which stays readable until the next begins, into a new box.</summary>
    public void Confine(Bounds box)
    {
        for (int i = 0; i < _coordinates.Length; i++)
        {
            _coordinates[i] = Math.Clamp(_coordinates[i], box.Lower[i], box.Upper[i]);
        }

        Decode(box);
    }

    /// <summary>Works out the position from the coordinates.</summary>
    public void Decode(Bounds box)
    {
        Coordinates.CopyTo(_position);
        box.Decode(_position);
    }

    public void Clear() => Score = Score.None;

    public void Export(Span<byte> destination)
    {
        MemoryMarshal.Write(destination, Score);
        MemoryMarshal.AsBytes(Coordinates).CopyTo(destination[Unsafe.SizeOf<Score>()..]);
    }

    public void Import(ReadOnlySpan<byte> source)
    {
        Score = MemoryMarshal.Read<Score>(source);
        source[Unsafe.SizeOf<Score>()..].CopyTo(MemoryMarshal.AsBytes(_coordinates.AsSpan()));
    }
}
