using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Memory;

namespace SwarmGen.Fitting.Evaluation;

/// <summary>Some rows of residuals for some tiles of points, and the sums over them.</summary>
/// <remarks>A lane is a point and adds up its rows in their order, so no sum depends on the SIMD width.</remarks>
internal abstract class ResidualTable
{
    /// <summary>The rows that are worked on together, and stay in the cache meanwhile.</summary>
    public const int BlockRows = 256;

    public static ResidualTable Create(Arena arena, Observations data, int lanes, int columns, int rows)
    {
        var cells = new ScratchRows(arena, columns, rows * lanes);
        return lanes switch
        {
            8 => new Of<Lanes512>(data, cells),
            4 => new Of<Lanes256>(data, cells),
            2 => new Of<Lanes128>(data, cells),
            _ => new Of<Lanes64>(data, cells),
        };
    }

    /// <summary>
    /// Fills a column with a tile's weighted residuals, and adds their loss to the tile's place in the sums.
    /// </summary>
    public abstract void Score(Batch batch, int tile, int column, int firstRow, int rows, Span<double> sums);

    /// <summary>
    /// Adds to the products of a stencil whose tiles are in the first columns. It uses the residuals up.
    /// </summary>
    public abstract void Multiply(int points, int rows, RobustLoss? loss, Products products);

    private sealed class Of<TLanes>(Observations data, ScratchRows cells) : ResidualTable
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // Outliers add nothing to a loss's curvature. Leaving them this share of their pull keeps the steps in hand.
        private const double LeastCurvature = 0.25;

        private static ReadOnlySpan<long> FirstLane => [-1, 0, 0, 0, 0, 0, 0, 0];

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override void Score(Batch batch, int tile, int column, int firstRow, int rows, Span<double> sums)
        {
            TLanes live = batch.Pending.As<TLanes>()[tile];
            Span<double> outputs = cells[column][..(rows * TLanes.Count)];
            if (!TLanes.Any(live))
            {
                outputs.Clear();
                return;
            }

            data.Fill(batch, tile, firstRow, outputs);
            Span<TLanes> residuals = MemoryMarshal.Cast<double, TLanes>(outputs);
            ReadOnlySpan<double> measured = data.Measured.IsEmpty ? [] : data.Measured.Slice(firstRow, rows);
            ReadOnlySpan<double> weights = data.RootWeights.IsEmpty ? [] : data.RootWeights.Slice(firstRow, rows);
            TLanes sum = default;
            for (int row = 0; row < residuals.Length; row++)
            {
                TLanes residual = measured.IsEmpty ? residuals[row] : measured[row] - residuals[row];
                if (!weights.IsEmpty)
                {
                    residual = weights[row] == 0 ? default : residual * weights[row];
                }

                residuals[row] = residual &= live;
                sum += residual * residual;
            }

            MemoryMarshal.Cast<double, TLanes>(sums)[tile] += data.Loss is { } loss ? SumOf(loss, residuals) : sum;
        }

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public override void Multiply(int points, int rows, RobustLoss? loss, Products products)
        {
            int tiles = (points + TLanes.Count - 1) / TLanes.Count;
            for (int first = 0; first < rows; first += BlockRows)
            {
                var block = new Block(first * TLanes.Count, Math.Min(BlockRows, rows - first) * TLanes.Count);

                // The centre is in the first tile, so that one changes last.
                for (int tile = tiles - 1; tile >= 0; tile--)
                {
                    if (loss is null)
                    {
                        Subtract(tile, block);
                    }
                    else
                    {
                        Subtract(tile, block, loss);
                    }
                }

                for (int tile = 0; tile < tiles; tile++)
                {
                    int last = Math.Min(points, (tile + 1) * TLanes.Count) - 1;
                    for (int point = 0; point <= last; point += Products.Group)
                    {
                        MultiplyGroup(tile, point, last, block, products);
                    }
                }
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        private static TLanes SumOf(RobustLoss loss, ReadOnlySpan<TLanes> residuals)
        {
            TLanes sum = default;
            foreach (TLanes residual in residuals)
            {
                sum += loss.Of(residual);
            }

            return sum;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static TLanes CenterIn(int tile) =>
            tile == 0 ? MemoryMarshal.Cast<long, TLanes>(FirstLane)[0] : default;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Span<TLanes> Tile(int tile, Block block) =>
            MemoryMarshal.Cast<double, TLanes>(cells[tile].Slice(block.Start, block.Length));

        // One point's rows, a vector apart.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private ReadOnlySpan<double> Lane(int point, Block block) =>
            cells[point / TLanes.Count].Slice(block.Start + point % TLanes.Count, block.Length - TLanes.Count + 1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Subtract(int tile, Block block)
        {
            Span<TLanes> rows = Tile(tile, block);
            ReadOnlySpan<double> center = Lane(0, block);
            TLanes isCenter = CenterIn(tile);
            for (int row = 0; row < rows.Length; row++)
            {
                rows[row] -= TLanes.AndNot(center[row * TLanes.Count], isCenter);
            }
        }

        // Scales each row so that the products hold the loss's own slope and curvature.
        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        private void Subtract(int tile, Block block, RobustLoss loss)
        {
            Span<TLanes> rows = Tile(tile, block);
            ReadOnlySpan<double> center = Lane(0, block);
            TLanes isCenter = CenterIn(tile);
            for (int row = 0; row < rows.Length; row++)
            {
                double residual = center[row * TLanes.Count], pull = loss.Pull(residual);
                double root = Math.Sqrt(Math.Max(loss.Curvature(residual), LeastCurvature * pull));
                rows[row] = TLanes.Select(isCenter, residual * pull / root, (rows[row] - residual) * root);
            }
        }

        // Four sums side by side, since each addition waits for the last.
        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        private void MultiplyGroup(int tile, int point, int last, Block block, Products products)
        {
            ReadOnlySpan<TLanes> rows = Tile(tile, block);
            ReadOnlySpan<double> a = Lane(point, block);
            ReadOnlySpan<double> b = Lane(Math.Min(point + 1, last), block)[..a.Length];
            ReadOnlySpan<double> c = Lane(Math.Min(point + 2, last), block)[..a.Length];
            ReadOnlySpan<double> d = Lane(Math.Min(point + 3, last), block)[..a.Length];
            TLanes withA = default, withB = default, withC = default, withD = default;
            for (int row = 0; row < rows.Length; row++)
            {
                (TLanes lanes, int at) = (rows[row], row * TLanes.Count);
                withA += lanes * a[at];
                withB += lanes * b[at];
                withC += lanes * c[at];
                withD += lanes * d[at];
            }

            products.Row<TLanes>(point)[tile] += withA;
            products.Row<TLanes>(point + 1)[tile] += withB;
            products.Row<TLanes>(point + 2)[tile] += withC;
            products.Row<TLanes>(point + 3)[tile] += withD;
        }

        private readonly record struct Block(int Start, int Length);
    }
}
