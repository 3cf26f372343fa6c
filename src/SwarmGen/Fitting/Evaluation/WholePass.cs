using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;

namespace SwarmGen.Fitting.Evaluation;

/// <summary>A pass that holds every row of one stencil, and shares tiles between threads.</summary>
/// <remarks>It serves short data, and a function that gives all of its residuals at once.</remarks>
internal sealed class WholePass : DataPass
{
    private readonly ResidualTable _table;
    private readonly Products _products;

    public WholePass(Run run, Observations data, int stencilPoints)
        : base(data)
    {
        (int lanes, int threads) = (run.Settings.Options.Lanes, run.Settings.Options.Threads);
        int columns = Math.Max((stencilPoints + lanes - 1) / lanes, threads);
        _table = ResidualTable.Create(run.Arena, data, lanes, columns, data.Capacity);
        _products = new Products(run.Arena, stencilPoints);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Run(int start, int end, int worker)
    {
        Batch batch = Batch;
        ClearValues(start, end);
        for (int tile = start; tile < end; tile++)
        {
            _table.Score(batch, tile, batch == Stencil ? tile : worker, firstRow: 0, Data.Rows, batch.Values.Doubles);
            batch.Lanes(batch.Pending, tile, tile + 1).Clear();
        }

        return true;
    }

    public override Products TakeProducts()
    {
        _products.Clear(Batch.Count);
        _table.Multiply(Batch.Count, Data.Rows, LossOfProducts, _products);
        return _products;
    }

    protected override int Plan() => Batch.Tiles;
}
