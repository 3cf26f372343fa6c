using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Evaluation;

/// <summary>
/// Points on their way to being scored. Masks say how far each has got, so scoring can stop and resume anywhere.
/// </summary>
internal sealed class Batch
{
    private readonly Bounds _box;
    private readonly FieldKernels _kernels;
    private readonly Cell<int> _count;
    private readonly StateArray<double>? _constraints;
    private readonly int _constraintRoom;

    /// <param name="arena">The part of the arena that holds this batch alone.</param>
    /// <param name="shape">The most points.</param>
    /// <param name="coordinates">The points, which their owner saves.</param>
    /// <param name="box">The box that they lie in.</param>
    /// <param name="constraintRoom">The constraint values to keep for each point, or 0 for only their sum.</param>
    /// <param name="objectives">The values of each point.</param>
    public Batch(
        Arena arena, TileShape shape, ParticleField coordinates, Bounds box, int constraintRoom = 0, int objectives = 1)
    {
        (_box, Shape, Coordinates, _constraintRoom) = (box, shape, coordinates, constraintRoom);
        _kernels = FieldKernels.For(shape.Lanes);
        Points = box.IsEncoded ? arena.Field(shape, coordinates.Length) : coordinates;
        Values = arena.Save("values", arena.Field(shape, 1));
        Outputs = objectives > 1 ? arena.Save("outputs", arena.Field(shape, objectives)) : Values;
        Violations = arena.Save("violations", arena.Field(shape, 1));
        Eligible = arena.Save("eligible", arena.Field(shape, 1));
        Pending = arena.Save("pending", arena.Field(shape, 1));
        Unmeasured = arena.Save("unmeasured", arena.Field(shape, 1));
        _count = arena.Cell<int>("count");
        if (constraintRoom > 0)
        {
            _constraints = arena.Save("constraints", arena.Array<double>(shape.Capacity * constraintRoom));
        }
    }

    public TileShape Shape { get; }

    /// <summary>The points in the box that the particles move in.</summary>
    public ParticleField Coordinates { get; }

    /// <summary>The points as the objective sees them. With only real variables, this is the same field.</summary>
    public ParticleField Points { get; }

    public ParticleField Values { get; }

    /// <summary>Every objective's value. With one objective, this is the same field as <see cref="Values"/>.</summary>
    public ParticleField Outputs { get; }

    public ParticleField Violations { get; }

    /// <summary>The mask of points whose score, once known, may become a best.</summary>
    public ParticleField Eligible { get; }

    /// <summary>The mask of points that still wait for the objective.</summary>
    public ParticleField Pending { get; }

    /// <summary>The mask of points that still wait for the constraints.</summary>
    public ParticleField Unmeasured { get; }

    /// <summary>The points that it was last opened with. The rest have no score.</summary>
    public int Count => Math.Min(_count.Value, Shape.Particles);

    /// <summary>The tiles that hold those points.</summary>
    public int Tiles
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Count + Shape.Lanes - 1) >> Shape.Shift;
    }

    /// <summary>The points that were withdrawn since it was opened, until a checkpoint is loaded.</summary>
    public int Excused { get; private set; }

    public int PendingCount => Pending.As<long>()[..Count].Count(-1);

    public bool KeepsConstraints => _constraints is not null;

    /// <summary>Whether some tiles of a mask have any lane set. As a rule the first is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AnySet(ReadOnlySpan<double> mask) =>
        double.IsNegative(mask[0]) || MemoryMarshal.AsBytes(mask).ContainsAnyExcept((byte)0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Score Score(int point) => new(Values.Doubles[point], Violations.Doubles[point]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPending(int point) => Pending.As<long>()[point] != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsScored(int point) => Eligible.As<long>()[point] != 0 && !IsPending(point);

    /// <summary>A point's row of constraint values, in a batch that keeps them.</summary>
    public Span<double> ConstraintsOf(int point) =>
        _constraints is null ? [] : _constraints.Span.Slice(point * _constraintRoom, _constraintRoom);

    /// <summary>Some tiles of a field that has one double a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Lanes(ParticleField field, int start, int end) =>
        field.Doubles[(start << Shape.Shift)..(end << Shape.Shift)];

    /// <summary>Some tiles of the points, as generated code takes them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TileBatch TilesOf(int start, int end, ReadOnlySpan<double> live, Span<double> results) =>
        new(Shape.Lanes, Points.Length, PointsOf(start, end), live, results);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> PointsOf(int start, int end) => Lanes(Points, start * Points.Length, end * Points.Length);

    /// <summary>Makes the first points wait for a score. The rest get none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(int count)
    {
        (_count.Value, Excused) = (count, 0);
        _kernels.Open(count, Pending, Eligible, Violations);
        if (count < Shape.Particles)
        {
            Values.Doubles[count..].Fill(double.NaN);
        }
    }

    /// <summary>Brings the points into line with their coordinates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Decode()
    {
        if (Points != Coordinates)
        {
            _box.Decode(Coordinates.Doubles[..(Tiles * Shape.Lanes * Points.Length)], Points.Doubles, Shape.Lanes);
        }
    }

    /// <summary>Makes the points that wait for the objective wait for the constraints first.</summary>
    public void AwaitConstraints() => Lanes(Pending, 0, Tiles).CopyTo(Unmeasured.Doubles);

    public void Record(int point, double value)
    {
        Values.Doubles[point] = value;
        Pending.As<long>()[point] = 0;
    }

    /// <summary>Records every objective. The point's value is the first, unless another is NaN or infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Record(int point, ReadOnlySpan<double> values)
    {
        double value = values[0];
        if (values.Length > 1)
        {
            Outputs.Write(point, values);
            foreach (double each in values)
            {
                value = double.IsFinite(each) ? value : Math.Max(value, Math.Abs(each));
            }
        }

        Record(point, value);
    }

    /// <summary>Gives a point a score that did not come from the objective and so cannot become a best.</summary>
    public void Withdraw(int point, Score score)
    {
        Excused += IsPending(point) ? 1 : 0;
        Record(point, score.Value);
        Violations.Doubles[point] = score.Violation;
        Eligible.As<long>()[point] = 0;
    }

    /// <summary>Takes out a point that was never charged, because its score is known or on its way.</summary>
    public void SetAside(int point)
    {
        Record(point, double.NaN);
        Eligible.As<long>()[point] = 0;
    }

    /// <summary>Brings such a point back, with its score.</summary>
    public void Restore(int point, Score score)
    {
        (Values.Doubles[point], Violations.Doubles[point]) = score;
        Eligible.As<long>()[point] = -1;
    }

    /// <summary>Gives up on the points that still wait.</summary>
    /// <returns>How many there were.</returns>
    public int WithdrawPending()
    {
        int count = 0;
        for (int point = 0; point < Count; point++)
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
        for (int point = 0; point < Count; point++)
        {
            if (IsPending(point) && Violations.Doubles[point] > 0)
            {
                Record(point, double.PositiveInfinity);
                count++;
            }
        }

        return count;
    }

    /// <summary>The first eligible point of least value, if that is below a bar; or -1. It may still wait.</summary>
    public int FindLeast(double bar) => _kernels.FindLeast(Values, Eligible, bar);

    /// <summary>A bit for each of 64 points from <paramref name="first"/> on whose value is below a bar.</summary>
    /// <remarks>Few points beat the best of a run, and a branch for each vector could not be predicted.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Below(double bar, int first)
    {
        ReadOnlySpan<double> values = Values.Doubles[first..Math.Min(first + 64, Count)];
        (ulong bits, int bit) = (0, 0);
        if (Vector256.IsHardwareAccelerated)
        {
            foreach (Vector256<double> vector in MemoryMarshal.Cast<double, Vector256<double>>(values))
            {
                bits |= (ulong)Vector256.LessThan(vector, Vector256.Create(bar)).ExtractMostSignificantBits() << bit;
                bit += Vector256<double>.Count;
            }
        }

        for (; bit < values.Length; bit++)
        {
            bits |= (values[bit] < bar ? 1UL : 0) << bit;
        }

        return bits;
    }
}
