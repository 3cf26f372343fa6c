using SwarmGen.Engine;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Memory;
using SwarmGen.Numerics;

namespace SwarmGen.Fitting.Evaluation;

/// <summary>A model of one independent variable, and the points that it is to pass through.</summary>
internal sealed class Curve(Func<double, ReadOnlySpan<double>, double> model, int capacity, RobustLoss? loss)
    : Observations(model, capacity, loss)
{
    private const int MostPoints = 100_000_000;

    // Copies, since other threads cannot read the caller's spans.
    private StateArray<double> _x = new();
    private StateArray<double> _y = new();

    public override ReadOnlySpan<double> Measured => _y.Span[..Rows];

    public override bool IsByRow => true;

    public static Curve Of(Func<double, ReadOnlySpan<double>, double> model, int capacity, RobustLoss? loss)
    {
        ArgumentNullException.ThrowIfNull(model);
        return capacity is >= 1 and <= MostPoints
            ? new(model, capacity, loss)
            : throw Refusal.OutOfRange(nameof(capacity), capacity, $"The capacity must be from 1 to {MostPoints}.");
    }

    /// <summary>The capacity for one set of points. Too few are refused when they are loaded.</summary>
    public static int RoomFor(ReadOnlySpan<double> x) => x.Length <= MostPoints
        ? Math.Max(1, x.Length)
        : throw Refusal.Invalid(nameof(x), $"x has {x.Length} values, and a fit takes at most {MostPoints}.");

    public override void Prepare(Arena arena)
    {
        base.Prepare(arena);
        (_x, _y) = (arena.Array<double>(Capacity), arena.Array<double>(Capacity));
    }

    public void Load(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> weights, int parameters)
    {
        if (y.Length != x.Length)
        {
            throw Refusal.Invalid(nameof(y), $"y has {y.Length} values, and x has {x.Length}: their lengths differ.");
        }

        if (x.Length > Capacity)
        {
            throw Refusal.Invalid(nameof(x), $"x has {x.Length} values, and there is room for {Capacity}.");
        }

        Finite.Require(x);
        Finite.Require(y);
        SetRows(x.Length, nameof(x), weights, parameters);
        x.CopyTo(_x.Span);
        y.CopyTo(_y.Span);

        double squares = 0;
        for (int row = 0; row < y.Length; row++)
        {
            double weighted = Weigh(row, y[row]);
            squares += weighted * weighted;
        }

        // Outliers would pass for the signal.
        Magnitude = Loss is null ? Math.Sqrt(squares) : 0;
    }

    public override void Fill(Batch batch, int tile, int firstRow, Span<double> outputs)
    {
        ReadOnlySpan<double> x = _x.Span.Slice(firstRow, outputs.Length >> batch.Shape.Shift);
        if (Twin is not null)
        {
            Twin.EvaluateTiles(TileOf(batch, tile, outputs) with { Arguments = x });
            return;
        }

        ReadOnlySpan<double> point = batch.Points.Doubles.Slice(tile * batch.Points.Length, batch.Points.Length);
        for (int row = 0; row < x.Length; row++)
        {
            outputs[row] = model(x[row], point);
        }
    }

    public override void WriteResiduals(ReadOnlySpan<double> point, Span<double> residuals)
    {
        ReadOnlySpan<double> x = _x.Span, y = Measured;
        for (int row = 0; row < y.Length; row++)
        {
            residuals[row] = y[row] - model(x[row], point);
        }
    }
}
