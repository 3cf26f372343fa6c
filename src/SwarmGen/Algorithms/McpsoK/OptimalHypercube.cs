using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>
/// Places a sub-swarm by the most even of several Latin hypercubes: the one whose closest two rows are farthest
/// apart (section 3.2). A design has a row for each particle, of the slice that it takes in each variable.
/// </summary>
internal sealed class OptimalHypercube
{
    private readonly StateArray<double> _first = new();
    private readonly StateArray<double> _second = new();
    private readonly StateArray<double> _column = new();
    private readonly StateArray<double> _squaredLengths = new();

    public void Allocate(SwarmState state)
    {
        state.AllocateScratch(_first, state.SubSwarmSize * state.Dimension);
        state.AllocateScratch(_second, state.SubSwarmSize * state.Dimension);
        state.AllocateScratch(_column, state.SubSwarmSize);
        state.AllocateScratch(_squaredLengths, state.SubSwarmSize);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Place(SwarmState state, int swarm, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, int designs)
    {
        (int size, int dimension) = (state.SubSwarmSize, state.Dimension);
        ref RandomStream random = ref state.RandomOf(swarm);
        (StateArray<double> kept, StateArray<double> drawn) = (_first, _second);
        double widest = 0;
        for (int i = 0; i < designs; i++)
        {
            Draw(ref random, drawn.Span, dimension);
            double gap = ClosestPair(drawn.Span, dimension, toBeat: widest);
            if (gap > widest)
            {
                (kept, drawn, widest) = (drawn, kept, gap);
            }
        }

        for (int row = 0; row < size; row++)
        {
            Span<double> point = kept.Span.Slice(row * dimension, dimension);
            for (int d = 0; d < point.Length; d++)
            {
                point[d] = lower[d] + (upper[d] - lower[d]) * ((point[d] + random.NextUniform()) / size);
            }

            state.Positions.Write(swarm * size + row, point);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(ref RandomStream random, Span<double> design, int dimension)
    {
        Span<double> column = _column.Span;
        for (int row = 0; row < column.Length; row++)
        {
            column[row] = row;
        }

        for (int d = 0; d < dimension; d++)
        {
            random.Shuffle(column);
            for (int row = 0; row < column.Length; row++)
            {
                design[row * dimension + d] = column[row];
            }
        }
    }

    // The least squared distance between two rows, or any that fails to beat the best so far. Slices are whole
    // numbers, so these dot products are exact, and the same at every SIMD width.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ClosestPair(ReadOnlySpan<double> design, int dimension, double toBeat)
    {
        Span<double> lengths = _squaredLengths.Span;
        double closest = double.MaxValue;
        for (int i = 0; i < lengths.Length && closest > toBeat; i++)
        {
            ReadOnlySpan<double> row = design.Slice(i * dimension, dimension);
            lengths[i] = TensorPrimitives.Dot(row, row);
            for (int j = 0; j < i; j++)
            {
                double dot = TensorPrimitives.Dot(row, design.Slice(j * dimension, dimension));
                closest = Math.Min(closest, lengths[i] + lengths[j] - 2 * dot);
            }
        }

        return closest;
    }
}
