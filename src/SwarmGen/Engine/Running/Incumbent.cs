using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen;

/// <summary>The best point of the whole run. Users hold spans of it, so it is not pooled memory.</summary>
internal sealed class Incumbent(int dimension) : ISaved
{
    private readonly double[] _position = new double[dimension];

    public Span<double> Position => _position;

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
        Score = score;
        return true;
    }

    public void Clear() => Score = Score.None;

    public void Export(Span<byte> destination)
    {
        MemoryMarshal.Write(destination, Score);
        MemoryMarshal.AsBytes(Position).CopyTo(destination[Unsafe.SizeOf<Score>()..]);
    }

    public void Import(ReadOnlySpan<byte> source)
    {
        Score = MemoryMarshal.Read<Score>(source);
        source[Unsafe.SizeOf<Score>()..].CopyTo(MemoryMarshal.AsBytes(Position));
    }
}
