using SwarmGen.CompilerServices;
using SwarmGen.Engine;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Memory;

namespace SwarmGen.Fitting.Evaluation;

/// <summary>A model and its data: whatever turns a point into rows of residuals.</summary>
internal abstract class Observations(Delegate function, int capacity, RobustLoss? loss)
{
    private StateArray<double> _rootWeights = new();
    private bool _isWeighted;

    /// <summary>Null unless the function was lifted where it was passed.</summary>
    public DelegateTwin? Twin { get; } = DelegateTwin.Of(function);

    /// <summary>The most rows.</summary>
    public int Capacity => capacity;

    public RobustLoss? Loss => loss;

    public int Rows { get; private set; }

    /// <summary>The rows whose weight is not zero.</summary>
    public int CountedRows { get; private set; }

    /// <summary>What each residual is multiplied by. It is empty without weights.</summary>
    public ReadOnlySpan<double> RootWeights => _isWeighted ? _rootWeights.Span[..Rows] : [];

    /// <summary>The values that the outputs are taken from. It is empty if the outputs are residuals already.</summary>
    public virtual ReadOnlySpan<double> Measured => [];

    /// <summary>
    /// The length of the weighted measurements, which bounds the residuals' accuracy; zero if unknown.
    /// </summary>
    public double Magnitude { get; protected set; }

    /// <summary>Whether some rows can be worked out without the others.</summary>
    public abstract bool IsByRow { get; }

    public virtual void Prepare(Arena arena) => _rootWeights = arena.Array<double>(Capacity);

    /// <summary>
    /// Writes the outputs of a tile's waiting points, from one row on. Without a twin, a tile is a point.
    /// </summary>
    public abstract void Fill(Batch batch, int tile, int firstRow, Span<double> outputs);

    /// <summary>Writes every residual, unweighted, by the user's own code.</summary>
    public abstract void WriteResiduals(ReadOnlySpan<double> point, Span<double> residuals);

    /// <summary>A residual as the loss sees it. A row of no weight counts for nothing, even if it is NaN.</summary>
    public double Weigh(int row, double residual) =>
        !_isWeighted ? residual : _rootWeights[row] == 0 ? 0 : residual * _rootWeights[row];

    /// <summary>The sum of the squares, or of the loss; infinity in place of NaN.</summary>
    public double ValueOf(ReadOnlySpan<double> residuals)
    {
        double sum = 0;
        for (int row = 0; row < residuals.Length; row++)
        {
            double residual = Weigh(row, residuals[row]);
            sum += loss is null ? residual * residual : loss.Of<Lanes64>(residual).Value;
        }

        return new Score(sum).ReportedValue;
    }

    protected static TileBatch TileOf(Batch batch, int tile, Span<double> outputs) =>
        batch.TilesOf(tile, tile + 1, batch.Lanes(batch.Pending, tile, tile + 1), outputs);

    /// <summary>Checks the weights and that there are rows enough, and only then takes them.</summary>
    protected void SetRows(int rows, string name, ReadOnlySpan<double> weights, int parameters)
    {
        if (!weights.IsEmpty && weights.Length != rows)
        {
            throw Refusal.Invalid(nameof(weights), $"weights has {weights.Length} values, and there are {rows} rows.");
        }

        int counted = rows;
        for (int row = 0; row < weights.Length; row++)
        {
            if (weights[row] is not (>= 0 and <= double.MaxValue))
            {
                throw Refusal.Invalid(
                    nameof(weights), $"weights[{row}] is {weights[row]}, and must be finite and not negative.");
            }

            counted -= weights[row] == 0 ? 1 : 0;
        }

        if (counted < Math.Max(1, parameters))
        {
            string which = counted < rows ? " whose weight is not zero" : "";
            throw Refusal.Invalid(
                counted < rows ? nameof(weights) : name,
                $"There are {counted} data points{which}, fewer than the {Math.Max(1, parameters)} parameters.");
        }

        (Rows, CountedRows, _isWeighted) = (rows, counted, !weights.IsEmpty);
        for (int row = 0; row < weights.Length; row++)
        {
            _rootWeights[row] = Math.Sqrt(weights[row]);
        }
    }
}
