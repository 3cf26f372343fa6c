using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Threading;

namespace SwarmGen.Fitting.Evaluation;

/// <summary>Takes a batch over the data. It gives each point its value, and a stencil its products.</summary>
internal abstract class DataPass(Observations data)
{
    public Observations Data => data;

    /// <summary>The batch whose points are a stencil about its first.</summary>
    public Batch? Stencil { get; set; }

    /// <summary>Whether the products are those of the plain squares, whatever the loss.</summary>
    public bool IgnoresLoss { get; set; }

    protected Batch Batch { get; private set; } = null!;

    protected RobustLoss? LossOfProducts => IgnoresLoss ? null : data.Loss;

    /// <param name="run">The run that it serves.</param>
    /// <param name="data">The data.</param>
    /// <param name="stencilPoints">The most points of a stencil.</param>
    /// <param name="batchPoints">The most points of any batch.</param>
    public static DataPass Create(Run run, Observations data, int stencilPoints, int batchPoints) =>
        data.IsByRow && data.Capacity > ResidualTable.BlockRows
            ? new StreamedPass(run, data, stencilPoints, batchPoints)
            : new WholePass(run, data, stencilPoints);

    /// <summary>Turns to a batch, and returns the number of units of work.</summary>
    public int Begin(Batch batch)
    {
        Batch = batch;
        return Plan();
    }

    /// <inheritdoc cref="IJob.Run"/>
    public abstract bool Run(int start, int end, int worker);

    /// <summary>The products of the stencil that has just been scored. It may be asked once.</summary>
    public abstract Products TakeProducts();

    protected abstract int Plan();

    /// <summary>Zeroes the values of some tiles' waiting points, for sums to be added to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void ClearValues(int start, int end)
    {
        Span<double> values = Batch.Lanes(Batch.Values, start, end), pending = Batch.Lanes(Batch.Pending, start, end);
        for (int point = 0; point < values.Length; point++)
        {
            values[point] = double.IsNegative(pending[point]) ? 0 : values[point];
        }
    }
}
