using System.Runtime.CompilerServices;

namespace SwarmGen;

/// <summary>
/// Points on their way to being scored. Masks say how far each has got, so scoring can stop and resume anywhere.
/// </summary>
internal sealed class Batch(Arena arena, TileShape shape, ParticleField coordinates, Bounds box)
{
    public TileShape Shape { get; } = shape;

    /// <summary>The points in the box that the particles move in.</summary>
    public ParticleField Coordinates { get; } = coordinates;

    /// <summary>The points as the objective sees them. With only real variables, this is the same field.</summary>
    public ParticleField Points { get; } = box.IsEncoded ? arena.Field(shape, coordinates.Length) : coordinates;

    public ParticleField Values { get; } = arena.Save(arena.Field(shape, 1));

    public ParticleField Violations { get; } = arena.Save(arena.Field(shape, 1));

    /// <summary>The mask of points whose score, once known, may become a best.</summary>
    public ParticleField Eligible { get; } = arena.Save(arena.Field(shape, 1));

    /// <summary>The mask of points that still wait for the objective.</summary>
    public ParticleField Pending { get; } = arena.Save(arena.Field(shape, 1));

    /// <summary>The mask of points that still wait for the constraints.</summary>
    public ParticleField Unmeasured { get; } = arena.Save(arena.Field(shape, 1));

    public int PendingCount => Pending.As<long>().Count(-1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Score Score(int point) => new(Values.Doubles[point], Violations.Doubles[point]);

    public bool IsPending(int point) => Pending.As<long>()[point] != 0;

    public bool IsScored(int point) => Eligible.As<long>()[point] != 0 && !IsPending(point);

    /// <summary>Makes the first points wait for a score. The rest get none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(int count, bool clearViolations)
    {
        Span<long> pending = Pending.As<long>();
        pending[..count].Fill(-1);
        if (count < Shape.Particles)
        {
            pending[count..].Clear();
            Values.Doubles[count..].Fill(double.NaN);
        }

        pending.CopyTo(Eligible.As<long>());
        if (clearViolations)
        {
            Violations.Doubles.Clear();
        }
    }

    /// <summary>Brings the points into line with their coordinates.</summary>
    public void Decode()
    {
        if (Points != Coordinates)
        {
            box.Decode(Coordinates.Doubles, Points.Doubles, Shape.Lanes);
        }
    }

    public void Record(int point, double value)
    {
        Values.Doubles[point] = value;
        Pending.As<long>()[point] = 0;
    }

    /// <summary>Gives a point a score that did not come from the objective and so cannot become a best.</summary>
    public void Withdraw(int point, Score score)
    {
        Record(point, score.Value);
        Violations.Doubles[point] = score.Violation;
        Eligible.As<long>()[point] = 0;
    }

    /// <summary>Gives up on the points that still wait.</summary>
    /// <returns>How many there were.</returns>
    public int WithdrawPending()
    {
        int count = 0;
        for (int point = 0; point < Shape.Particles; point++)
        {
            if (IsPending(point))
            {
                Withdraw(point, SwarmGen.Score.None);
                count++;
            }
        }

        return count;
    }

    /// <summary>Ranks the infeasible points by their violation alone, so that the objective never sees them.</summary>
    /// <returns>How many there were.</returns>
    public int SkipInfeasible()
    {
        int count = 0;
        for (int point = 0; point < Shape.Particles; point++)
        {
            if (IsPending(point) && Violations.Doubles[point] > 0)
            {
                Record(point, double.PositiveInfinity);
                count++;
            }
        }

        return count;
    }
}
