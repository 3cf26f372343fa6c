using System.Runtime.CompilerServices;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;
using SwarmGen.Numerics.Linear;

namespace SwarmGen.Engine.Evaluation;

/// <summary>
/// One thread's arithmetic for a <see cref="Projector"/>. Slopes and steps are in shares of each range.
/// </summary>
internal sealed class Worksheet
{
    private const int Probes = 8;
    private const double Nudge = 1e-7;

    // An equality whose slopes the earlier ones explain to within this share adds no direction of its own.
    private const double LeastNovelty = 1e-6;

    private readonly Bounds _box;
    private readonly ConstraintSet _constraints;
    private readonly int _worker;
    private readonly Batch _probes;
    private readonly StateArray<double> _point;
    private readonly StateArray<double> _trial;
    private readonly StateArray<double> _errors;
    private readonly StateArray<double> _measured;
    private readonly StateArray<double> _nudged;
    private readonly StateArray<double> _slopes;
    private readonly StateArray<double> _directions;

    public Worksheet(Arena arena, Settings settings, Bounds box, ConstraintSet constraints, int worker)
    {
        (int dimension, int room) = (settings.Dimension, constraints.Room);
        var shape = new TileShape(Probes, settings.Options.Lanes);
        (_box, _constraints, _worker) = (box, constraints, worker);
        _probes = new Batch(arena, shape, arena.Field(shape, dimension), box, room);
        (_point, _trial) = (arena.Array<double>(dimension), arena.Array<double>(dimension));
        (_errors, _measured) = (arena.Array<double>(room), arena.Array<double>(room));
        _nudged = arena.Array<double>(room);
        (_slopes, _directions) = (arena.Array<double>(room * dimension), arena.Array<double>(room * (dimension + 1)));
    }

    public Span<double> Point => _point.Span;

    public Span<double> Trial => _trial.Span;

    /// <summary>Room for the equalities' values at <see cref="Point"/>.</summary>
    public Span<double> Errors => _errors.Span;

    /// <summary>Room for a row of slopes for each equality.</summary>
    public Span<double> Slopes => _slopes.Span;

    /// <summary>The equalities' values at a point, until the next call.</summary>
    public ReadOnlySpan<double> Measure<TGauge>(ref TGauge gauge, ReadOnlySpan<double> point)
        where TGauge : struct, IGauge
    {
        _probes.Coordinates.Write(.., point);
        MeasureProbes(ref gauge, 1);
        return EqualitiesOf(0, _measured.Span);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MeasureSlopes<TGauge>(
        ref TGauge gauge, ReadOnlySpan<double> point, ReadOnlySpan<double> errors, Span<double> slopes)
        where TGauge : struct, IGauge
    {
        ReadOnlySpan<double> lower = _box.Lower, upper = _box.Upper;
        for (int first = 0; first < point.Length; first += Probes)
        {
            int count = Math.Min(Probes, point.Length - first);
            _probes.Coordinates.Write(.., point);
            for (int d = first; d < first + count; d++)
            {
                double nudge = _box.IsDiscrete(d) ? 0 : Nudge * (upper[d] - lower[d]);
                _probes.Coordinates[d - first, d] += point[d] + nudge <= upper[d] ? nudge : -nudge;
            }

            MeasureProbes(ref gauge, count);
            for (int d = first; d < first + count; d++)
            {
                double share = (_probes.Coordinates[d - first, d] - point[d]) / (upper[d] - lower[d]);
                ReadOnlySpan<double> nudged = EqualitiesOf(d - first, _nudged.Span);
                for (int equality = 0; equality < errors.Length; equality++)
                {
                    double slope = (nudged[equality] - errors[equality]) / share;
                    slopes[equality * point.Length + d] = double.IsFinite(slope) ? slope : 0;
                }
            }
        }
    }

    /// <summary>Makes <see cref="Trial"/> by the shortest step that would cancel the errors.</summary>
    /// <returns>Whether a wall cut it short.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Step(ReadOnlySpan<double> slopes, ReadOnlySpan<double> errors, double length)
    {
        ReadOnlySpan<double> point = Point, lower = _box.Lower, upper = _box.Upper;
        Span<double> trial = Trial;
        trial.Clear();

        // Gram-Schmidt. Each direction carries its error along, as a last element that the products leave out.
        int width = point.Length + 1;
        for (int equality = 0, found = 0; equality < errors.Length; equality++)
        {
            Span<double> direction = _directions.Span.Slice(found * width, width);
            for (int d = 0; d < point.Length; d++)
            {
                direction[d] = point[d] > lower[d] && point[d] < upper[d] ? slopes[equality * point.Length + d] : 0;
            }

            direction[^1] = errors[equality];
            double whole = Dot(direction, direction);
            for (int earlier = 0; earlier < found; earlier++)
            {
                ReadOnlySpan<double> other = _directions.Span.Slice(earlier * width, width);
                Rows.AddScaled(direction, -Dot(direction, other) / Dot(other, other), other);
            }

            if (Dot(direction, direction) is double square && square > LeastNovelty * LeastNovelty * whole)
            {
                Rows.AddScaled(trial, -length * direction[^1] / square, direction);
                found++;
            }
        }

        bool hasMetWall = false;
        for (int d = 0; d < trial.Length; d++)
        {
            double wanted = double.IsNaN(trial[d]) ? point[d] : point[d] + trial[d] * (upper[d] - lower[d]);
            trial[d] = wanted >= upper[d] ? upper[d] : wanted > lower[d] ? wanted : lower[d];
            hasMetWall |= trial[d] != wanted;
        }

        return hasMetWall;
    }

    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right) => Rows.Dot(left[..^1], right);

    private void MeasureProbes<TGauge>(ref TGauge gauge, int count)
        where TGauge : struct, IGauge
    {
        _probes.Open(count);
        _probes.Decode();
        _probes.AwaitConstraints();
        gauge.Measure(_probes, 0, _probes.Tiles, _worker);
    }

    private Span<double> EqualitiesOf(int probe, Span<double> room)
    {
        ReadOnlySpan<double> values = _probes.ConstraintsOf(probe), tolerances = _constraints.Tolerances;
        int count = 0;
        for (int i = 0; i < tolerances.Length; i++)
        {
            room[count] = values[i];
            count += double.IsNaN(tolerances[i]) ? 0 : 1;
        }

        return room[..count];
    }
}
