using System.Runtime.CompilerServices;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Evaluation;

/// <summary>Moves points onto the equality constraints by Newton's method, before the objective sees them.</summary>
/// <remarks>
/// Ranking alone finds an equality's thin band, but cannot spread a front along it. A point's path depends on nothing
/// but the point, so any thread may take it. Variables that are discrete or on a wall stay as they are.
/// </remarks>
internal sealed class Projector
{
    /// <summary>Slopes cost a call of the constraints for each variable, so larger problems go without.</summary>
    public const int MostVariables = 256;

    private const int MostSteps = 12;

    // A step that leaves more than this share of the error has shown that its slopes are out of date.
    private const double GoodProgress = 0.1;

    private readonly Bounds _box;
    private readonly ConstraintSet _constraints;
    private readonly Worksheet[] _sheets;

    // The slopes in the middle of the box are tried first, and linear equalities need no others.
    private readonly StateArray<double> _middleSlopes;
    private bool _isNeeded;

    public Projector(Arena arena, Settings settings, Bounds box, ConstraintSet constraints)
    {
        (_box, _constraints) = (box, constraints);
        _middleSlopes = arena.Array<double>(constraints.Room * settings.Dimension);
        _sheets = new Worksheet[settings.Options.Threads];
        for (int worker = 0; worker < _sheets.Length; worker++)
        {
            _sheets[worker] = new(arena, settings, box, constraints, worker);
        }
    }

    /// <summary>Called on one thread before a batch is measured.</summary>
    public void Begin<TGauge>(ref TGauge gauge)
        where TGauge : struct, IGauge
    {
        _isNeeded = false;
        foreach (double tolerance in _constraints.Tolerances)
        {
            _isNeeded |= !double.IsNaN(tolerance);
        }

        if (_isNeeded)
        {
            Worksheet sheet = _sheets[0];
            _box.WriteCenter(sheet.Point);
            sheet.MeasureSlopes(ref gauge, sheet.Point, sheet.Measure(ref gauge, sheet.Point), _middleSlopes.Span);
        }
    }

    /// <summary>Moves those points of some tiles that wait to be measured.</summary>
    public void Project<TGauge>(ref TGauge gauge, Batch batch, int start, int end, int worker)
        where TGauge : struct, IGauge
    {
        Worksheet sheet = _sheets[worker];
        for (int point = start * batch.Shape.Lanes; _isNeeded && point < end * batch.Shape.Lanes; point++)
        {
            if (batch.Unmeasured.As<long>()[point] != 0)
            {
                batch.Coordinates.Read(point, sheet.Point);
                Project(ref gauge, sheet);
                batch.Coordinates.Write(point, sheet.Point);
                _box.Decode(sheet.Point);
                batch.Points.Write(point, sheet.Point);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Project<TGauge>(ref TGauge gauge, Worksheet sheet)
        where TGauge : struct, IGauge
    {
        ReadOnlySpan<double> measured = sheet.Measure(ref gauge, sheet.Point);
        Span<double> errors = sheet.Errors[..measured.Length];
        measured.CopyTo(errors);
        ReadOnlySpan<double> slopes = _middleSlopes.Span;
        (double error, double length, bool areOwn) = (Size(errors), 1, false);
        for (int step = 0; step < MostSteps && error > 0 && double.IsFinite(error); step++)
        {
            bool hasMetWall = sheet.Step(slopes, errors, length);
            measured = sheet.Measure(ref gauge, sheet.Trial);
            double left = Size(measured);
            bool areStale = !(left < GoodProgress * error || (hasMetWall && left < error));
            if (left < error)
            {
                sheet.Trial.CopyTo(sheet.Point);
                measured.CopyTo(errors);
                (error, length, areOwn) = (left, 1, false);
            }

            if (areStale && areOwn)
            {
                length /= 4;
            }
            else if (areStale)
            {
                sheet.MeasureSlopes(ref gauge, sheet.Point, errors, sheet.Slopes);
                slopes = sheet.Slopes;
                areOwn = true;
            }
        }
    }

    // How far the equalities are outside their tolerances.
    private double Size(ReadOnlySpan<double> errors)
    {
        (double size, int equality) = (0, 0);
        foreach (double tolerance in _constraints.Tolerances)
        {
            size += double.IsNaN(tolerance) ? 0 : ConstraintSet.ViolationOf(errors[equality++], tolerance);
        }

        return size;
    }
}
