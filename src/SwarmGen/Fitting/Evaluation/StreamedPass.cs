using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;
using SwarmGen.Memory;
using SwarmGen.Numerics.Linear;

namespace SwarmGen.Fitting.Evaluation;

/// <summary>A pass that holds one block of rows at a time, and shares parts of the data between threads.</summary>
/// <remarks>The parts depend on the data alone and are added up in order, so threads change no bit.</remarks>
internal sealed class StreamedPass : DataPass
{
    private const int MostParts = 64;
    private const int MostProductsHeld = 1 << 22;

    private readonly ResidualTable[] _tables;
    private readonly Products[] _products;
    private readonly ScratchRows _sums;
    private int _parts;
    private int _unfinished;

    public StreamedPass(Run run, Observations data, int stencilPoints, int batchPoints)
        : base(data)
    {
        (Arena arena, int lanes) = (run.Arena, run.Settings.Options.Lanes);
        int parts = Math.Min(
            BlocksIn(data.Capacity), Math.Clamp(MostProductsHeld / (stencilPoints * stencilPoints), 1, MostParts));
        int columns = (stencilPoints + lanes - 1) / lanes;
        _sums = new ScratchRows(arena, parts, Products.Padded(batchPoints));
        _products = [.. Enumerable.Range(0, parts).Select(_ => new Products(arena, stencilPoints))];
        _tables = new ResidualTable[run.Settings.Options.Threads];
        for (int worker = 0; worker < _tables.Length; worker++)
        {
            _tables[worker] = ResidualTable.Create(arena, data, lanes, columns, ResidualTable.BlockRows);
        }
    }

    public override bool Run(int start, int end, int worker)
    {
        for (int part = start; part < end; part++)
        {
            Sum(part, _tables[worker]);
        }

        if (Interlocked.Add(ref _unfinished, start - end) == 0)
        {
            RecordValues();
        }

        return true;
    }

    public override Products TakeProducts()
    {
        for (int part = 1; part < _parts; part++)
        {
            _products[0].Add(_products[part], Batch.Count);
        }

        return _products[0];
    }

    protected override int Plan() => _unfinished = _parts = Math.Min(BlocksIn(Data.Rows), _products.Length);

    private static int BlocksIn(int rows) => (rows + ResidualTable.BlockRows - 1) / ResidualTable.BlockRows;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sum(int part, ResidualTable table)
    {
        Batch batch = Batch;
        bool isStencil = batch == Stencil;
        Span<double> sums = _sums[part][..(batch.Tiles << batch.Shape.Shift)];
        sums.Clear();
        _products[part].Clear(isStencil ? batch.Count : 0);
        int blocks = BlocksIn(Data.Rows);
        for (int block = blocks * part / _parts; block < blocks * (part + 1) / _parts; block++)
        {
            int first = block * ResidualTable.BlockRows, rows = Math.Min(ResidualTable.BlockRows, Data.Rows - first);
            for (int tile = 0; tile < batch.Tiles; tile++)
            {
                table.Score(batch, tile, isStencil ? tile : 0, first, rows, sums);
            }

            if (isStencil)
            {
                table.Multiply(batch.Count, rows, LossOfProducts, _products[part]);
            }
        }
    }

    private void RecordValues()
    {
        ClearValues(0, Batch.Tiles);
        for (int part = 0; part < _parts; part++)
        {
            Rows.AddScaled(Batch.Lanes(Batch.Values, 0, Batch.Tiles), 1, _sums[part]);
        }

        Batch.Lanes(Batch.Pending, 0, Batch.Tiles).Clear();
    }
}
