using SwarmGen.Engine;
using SwarmGen.Engine.Evaluation;

namespace SwarmGen.Fitting.Evaluation;

/// <summary>A function that holds its own data, and writes all of its residuals at once over zeros.</summary>
internal sealed class ResidualFunction(Action<ReadOnlySpan<double>, Span<double>> function, int count, RobustLoss? loss)
    : Observations(function, count, loss)
{
    // A stencil's residuals are all held at once.
    private const int MostResiduals = 10_000_000;
    private const int MostResidualsTimesVariables = 200_000_000;

    public override bool IsByRow => false;

    public static ResidualFunction Of(
        Action<ReadOnlySpan<double>, Span<double>> residuals, int count, SearchSpace space, RobustLoss? loss)
    {
        ArgumentNullException.ThrowIfNull(residuals);
        ArgumentNullException.ThrowIfNull(space);
        int most = Math.Min(MostResiduals, MostResidualsTimesVariables / space.Dimension);
        return count >= 1 && count <= most
            ? new(residuals, count, loss)
            : throw Refusal.OutOfRange(
                nameof(count), count, $"With {space.Dimension} variables, the count must be from 1 to {most}.");
    }

    public void Load(ReadOnlySpan<double> weights, int parameters) =>
        SetRows(Capacity, nameof(count), weights, parameters);

    public override void Fill(Batch batch, int tile, int firstRow, Span<double> outputs)
    {
        if (Twin is null)
        {
            WriteResiduals(batch.Points.Doubles.Slice(tile * batch.Points.Length, batch.Points.Length), outputs);
            return;
        }

        outputs.Clear();
        Twin.EvaluateTiles(TileOf(batch, tile, outputs));
    }

    public override void WriteResiduals(ReadOnlySpan<double> point, Span<double> residuals)
    {
        residuals.Clear();
        function(point, residuals);
    }
}
