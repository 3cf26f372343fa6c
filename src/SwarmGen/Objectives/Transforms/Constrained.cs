using SwarmGen.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>A transform that changes the point, and so moves the constraints too.</summary>
internal interface IMove
{
    /// <summary>The length of span that <see cref="Move"/> needs.</summary>
    int Room { get; }

    void Move(ReadOnlySpan<double> x, Span<double> moved);
}

/// <summary>A transformed objective, with the constraints of the one inside.</summary>
internal sealed class Constrained(IObjective value, IObjective inner) : ILiftedObjective, IConstrainedObjective
{
    public IObjective Value => value;

    public ReadOnlySpan<double> ConstraintTolerances => inner.ConstraintTolerances;

    public double Evaluate(ReadOnlySpan<double> x) => value.Evaluate(x);

    public bool IsStateless(int depth) => Stateless.Objective(value, depth);

    public void EvaluateTiles(in TileBatch batch) => value.EvaluateTiles(batch);

    public void EvaluateConstraints(in TileBatch batch)
    {
        using var memory = LaneMemory.Reserve<double>(batch.Tiles * batch.Lanes * batch.Dimension);
        inner.EvaluateConstraints(Moved(batch, memory.Open(stackalloc double[memory.StackLength])));
    }

    public void MeasureViolations(in TileBatch batch)
    {
        using var memory = LaneMemory.Reserve<double>(batch.Tiles * batch.Lanes * batch.Dimension);
        inner.MeasureViolations(Moved(batch, memory.Open(stackalloc double[memory.StackLength])));
    }

    private TileBatch Moved(TileBatch batch, Span<double> points)
    {
        if (value is not IMove transform)
        {
            return batch;
        }

        using var memory = LaneMemory.Reserve<double>(batch.Dimension + transform.Room);
        Span<double> rows = memory.Open(stackalloc double[memory.StackLength]);
        Span<double> x = rows[..batch.Dimension], moved = rows[batch.Dimension..];
        for (int point = 0; point < batch.Tiles * batch.Lanes; point++)
        {
            if (batch.TryCopyPoint(point, x))
            {
                transform.Move(x, moved);
                int lane = point % batch.Lanes;
                for (int d = 0; d < x.Length; d++)
                {
                    points[(point - lane) * x.Length + d * batch.Lanes + lane] = moved[d];
                }
            }
        }

        return batch.WithPoints(points);
    }
}
