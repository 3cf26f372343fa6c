using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Running;

/// <summary>The best point of the whole run.</summary>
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

    /// <summary>Counts the changes of <see cref="Position"/>.</summary>
    public long Version { get; private set; }

    public int ByteCount => Unsafe.SizeOf<Score>() + _position.Length * sizeof(double);

    /// <summary>
    /// Takes a batch's best scored point if it is better, and says whether it was. The first wins a tie.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TakeBest(Batch batch, Scoring scoring)
    {
        // Only a lower value beats a feasible best. Trying the lowest first spares branches that cannot be predicted.
        if (Score.Violation == 0 && !double.IsNaN(Score.Value) && !scoring.NeedsConfirming)
        {
            int least = batch.FindLeast(Score.Value);
            if (least < 0)
            {
                return false;
            }

            if (!batch.IsPending(least) && batch.Score(least) is { Violation: 0 } score)
            {
                Take(batch, least, score);
                return true;
            }
        }

        return TakeBestInOrder(batch, scoring);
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
        Version++;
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

    // Points are confirmed in their order, so it makes no difference when a batch is paused.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TakeBestInOrder(Batch batch, Scoring scoring)
    {
        (Score best, int winner) = (Score, -1);
        for (int first = 0, count = batch.Count; first < count; first += 64)
        {
            ulong rivals = best.Violation == 0 && !double.IsNaN(best.Value)
                ? batch.Below(best.Value, first)
                : ulong.MaxValue >> Math.Max(0, first + 64 - count);
            for (; rivals != 0; rivals &= rivals - 1)
            {
                int point = first + BitOperations.TrailingZeroCount(rivals);
                if (batch.IsScored(point) && batch.Score(point) < best && scoring.Confirm(batch, point) is var score
                    && score < best)
                {
                    (best, winner) = (score, point);
                }
            }
        }

        if (winner >= 0)
        {
            Take(batch, winner, best);
        }

        return winner >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(Batch batch, int point, Score score)
    {
        batch.Points.Read(point, _position);
        if (_coordinates != _position)
        {
            batch.Coordinates.Read(point, _coordinates);
        }

        Score = score;
        Version++;
    }
}
