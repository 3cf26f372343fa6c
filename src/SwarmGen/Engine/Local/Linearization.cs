using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Local;

/// <summary>
/// The objective and each constraint at one point, with their slopes by finite differences. Only the free variables
/// exist here: those that are continuous and not pinned.
/// </summary>
/// <remarks>Output 0 is the objective, and the constraints follow. Each has a row of slopes.</remarks>
internal sealed class Linearization
{
    private readonly Bounds _box;
    private readonly ConstraintSet _constraints;
    private readonly Cell<Shape> _shape;
    private readonly StateArray<int> _free;
    private readonly StateArray<double> _point;
    private readonly StateArray<double> _units;
    private readonly StateArray<double> _outputs;
    private readonly StateArray<double> _slopes;
    private readonly StateArray<double> _offsets;

    public Linearization(Arena arena, Run run, int constraintRoom)
    {
        int dimension = run.Settings.Dimension;
        (_box, _constraints) = (run.Bounds, run.Scoring.Constraints);
        _shape = arena.Cell<Shape>("shape");
        _free = arena.Save("free", arena.Array<int>(dimension));
        _point = arena.Save("point", arena.Array<double>(dimension));
        _units = arena.Save("units", arena.Array<double>(dimension));
        _outputs = arena.Save("outputs", arena.Array<double>(1 + constraintRoom));
        _slopes = arena.Save("slopes", arena.Array<double>((1 + constraintRoom) * dimension));
        _offsets = arena.Save("offsets", arena.Array<double>(2 * dimension));
    }

    /// <summary>The number of free variables.</summary>
    public int Size => _shape.Value.Size;

    /// <summary>The number of constraints, which is known once a point has been scored.</summary>
    public int Constraints => _shape.Value.Constraints;

    /// <summary>Every coordinate, free or not.</summary>
    public Span<double> Point => _point.Span;

    public ReadOnlySpan<int> Free => _free.Span[..Size];

    /// <summary>A long step for each free variable.</summary>
    public ReadOnlySpan<double> Units => _units.Span[..Size];

    public Span<double> Outputs => _outputs.Span[..(1 + Constraints)];

    public double Value => _outputs[0];

    public ReadOnlySpan<double> Gradient => _slopes.Span[..Size];

    /// <summary>The constraints' slopes, row after row.</summary>
    public ReadOnlySpan<double> Jacobian => _slopes.Span.Slice(Size, Size * Constraints);

    /// <summary>Each constraint's tolerance, or NaN for an inequality.</summary>
    public ReadOnlySpan<double> Tolerances => _constraints.Tolerances;

    /// <summary>The objective's second differences in sum, after central differences.</summary>
    public double Bend => _shape.Value.Bend;

    public Bounds Box => _box;

    public void Begin(ReadOnlySpan<double> start)
    {
        int size = 0;
        for (int i = 0; i < start.Length; i++)
        {
            double range = _box.Upper[i] - _box.Lower[i];
            _point[i] = start[i];
            if (range > 0 && !_box.IsDiscrete(i))
            {
                _free[size++] = i;
            }
        }

        _shape.Value = new() { Size = size };
        MeasureUnits();
    }

    public void MeasureUnits()
    {
        for (int k = 0; k < Size; k++)
        {
            int i = _free[k];
            _units[k] = Focus.UnitOf(_box.Upper[i] - _box.Lower[i], _point[i]);
        }
    }

    /// <summary>The length against which a change of a free variable is small or large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ScaleOf(int k) => Math.Max(Math.Abs(_point[_free[k]]), Math.Min(0.01 * _units[k], 1));

    /// <summary>Copies a scored point's outputs, and returns whether all are finite.</summary>
    public bool ReadOutputs(Batch batch, int point, Span<double> outputs)
    {
        int count = _shape.Value.Constraints = Math.Min(_constraints.Count, _outputs.Span.Length - 1);
        bool areFinite = true;
        outputs[0] = batch.Values.Doubles[point];
        for (int j = 0; j < count; j++)
        {
            areFinite &= double.IsFinite(outputs[1 + j] = batch.ConstraintsOf(point)[j]);
        }

        return areFinite;
    }

    /// <summary>Plans the differences, and returns the number of points that they need.</summary>
    /// <param name="share">The step, as a share of each variable's scale.</param>
    /// <param name="central">Whether each variable gets two points, which cancels the curvature.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Plan(double share, bool central)
    {
        int sides = central ? 2 : 1;
        (_shape.Value.Sides, _shape.Value.Bend) = (sides, 0);
        ReadOnlySpan<double> lower = _box.Lower, upper = _box.Upper, point = Point;
        ReadOnlySpan<int> free = Free;
        Span<double> offsets = _offsets.Span;
        for (int k = 0; k < free.Length; k++)
        {
            int i = free[k];
            double x = point[i], step = Math.Min(share * ScaleOf(k), (upper[i] - lower[i]) / 4);
            (double first, double second) =
                x + step > upper[i] ? (-step, -2 * step) : (step, x - step < lower[i] ? 2 * step : -step);

            // The offsets that the doubles can really take.
            offsets[k * sides] = x + first - x;
            offsets[k * sides + sides - 1] = x + (central ? second : first) - x;
        }

        return free.Length * sides;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(Batch batch, int first, int count)
    {
        ReadOnlySpan<double> lower = _box.Lower, upper = _box.Upper, offsets = _offsets.Span.Slice(first, count);
        ReadOnlySpan<int> free = Free;
        int shift = (int)_shape.Value.Sides - 1;
        batch.Coordinates.Write(..count, Point);
        for (int point = 0; point < offsets.Length; point++)
        {
            int i = free[(first + point) >> shift];
            ref double x = ref batch.Coordinates[point, i];
            x = Math.Clamp(x + offsets[point], lower[i], upper[i]);
        }
    }

    /// <summary>Turns scored differences into slopes. A side that is not finite is done without.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Batch batch, int first, int count)
    {
        (int size, int shift) = (Size, (int)_shape.Value.Sides - 1);
        ReadOnlySpan<double> outputs = Outputs, offsets = _offsets.Span, values = batch.Values.Doubles[..count];
        Span<double> slopes = _slopes.Span;
        for (int point = 0; point < values.Length; point++)
        {
            int trial = first + point;
            ReadOnlySpan<double> constraints = outputs.Length > 1 ? batch.ConstraintsOf(point) : [];
            for (int j = 0; j < outputs.Length; j++)
            {
                double slope = ((j == 0 ? values[point] : constraints[j - 1]) - outputs[j]) / offsets[trial];
                ref double kept = ref slopes[j * size + (trial >> shift)];
                if ((trial & shift) == 0 || !double.IsFinite(kept))
                {
                    kept = slope;
                }
                else if (double.IsFinite(slope))
                {
                    _shape.Value.Bend += j == 0 ? Math.Abs((kept - slope) * offsets[trial - 1]) : 0;
                    kept += (kept - slope) * (offsets[trial - 1] / (offsets[trial] - offsets[trial - 1]));
                }
            }
        }
    }

    /// <summary>Zeroes the slopes that could not be measured, and returns whether there were any.</summary>
    /// <remarks>A point that the objective never saw has no slope to miss.</remarks>
    public bool Mend()
    {
        Span<double> slopes = _slopes.Span[..(Size * (1 + Constraints))];
        bool any = false;
        for (int i = 0; i < slopes.Length; i++)
        {
            if (!double.IsFinite(slopes[i]))
            {
                slopes[i] = 0;
                any |= i >= Size || double.IsFinite(Value);
            }
        }

        return any;
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Shape
    {
        public double Bend;
        public int Size;
        public int Constraints;
        public long Sides;
    }
}
