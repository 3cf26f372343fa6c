using System.Numerics.Tensors;
using SwarmGen.Numerics;

namespace SwarmGen.Objectives;

/// <summary>A square matrix that turns a function's landscape. It need not be orthogonal, and never changes.</summary>
/// <seealso cref="ObjectiveTransforms.Rotate"/>
public sealed class Rotation
{
    /// <summary>The largest dimension of a rotation.</summary>
    public const int MaxDimension = 1000;

    // Ten sums and their operands fit in sixteen vector registers, and the usual dimensions are multiples of ten.
    private const int BlockRows = 10;

    /// <summary>Copies a matrix.</summary>
    /// <param name="dimension">The number of rows, and of columns.</param>
    /// <param name="entries">The entries, row after row.</param>
    /// <exception cref="ArgumentException">The entries are too few, too many or not finite.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The dimension is not from 1 to 1,000.</exception>
    public Rotation(int dimension, ReadOnlySpan<double> entries)
    {
        RequireDimension(dimension);
        if (entries.Length != dimension * dimension)
        {
            throw new ArgumentException(
                $"A matrix of dimension {dimension} has {dimension * dimension} entries, not {entries.Length}.",
                nameof(entries));
        }

        Finite.Require(entries);
        Dimension = dimension;
        PaddedDimension = (dimension + BlockRows - 1) / BlockRows * BlockRows;
        Packed = new double[PaddedDimension * dimension];
        for (int i = 0; i < entries.Length; i++)
        {
            Packed[IndexOf(i / dimension, i % dimension)] = entries[i];
        }
    }

    /// <summary>The number of rows, and of columns.</summary>
    public int Dimension { get; }

    /// <summary>The room that <see cref="Apply"/> needs for its product: a whole number of blocks.</summary>
    internal int PaddedDimension { get; }

    /// <summary>Block after block of rows, each column by column: the order in which they are multiplied.</summary>
    internal double[] Packed { get; }

    /// <summary>One entry.</summary>
    /// <param name="row">The row, from 0.</param>
    /// <param name="column">The column, from 0.</param>
    public double this[int row, int column]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(row);
            ArgumentOutOfRangeException.ThrowIfNegative(column);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(row, Dimension);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(column, Dimension);
            return Packed[IndexOf(row, column)];
        }
    }

    /// <summary>Draws an orthogonal matrix, uniformly among all of them.</summary>
    /// <param name="dimension">The number of rows, and of columns.</param>
    /// <param name="seed">One seed gives one matrix, on every machine.</param>
    /// <returns>The matrix.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The dimension is not from 1 to 1,000.</exception>
    public static Rotation Random(int dimension, ulong seed) => Random(dimension, seed, index: 0);

    /// <summary>Draws one of a seed's many matrices, by Gram-Schmidt on normal rows.</summary>
    internal static Rotation Random(int dimension, ulong seed, int index)
    {
        RequireDimension(dimension);
        RandomStream random = InstanceStreams.ForRotation(seed, index);
        double[] entries = new double[dimension * dimension];
        for (int i = 0; i < entries.Length; i++)
        {
            entries[i] = random.NextNormal();
        }

        for (int start = 0; start < entries.Length; start += dimension)
        {
            Span<double> row = entries.AsSpan(start, dimension);

            // The second pass removes what rounding left of the first.
            Geometry.RemoveProjections(row, entries.AsSpan(0, start));
            Geometry.RemoveProjections(row, entries.AsSpan(0, start));
            TensorPrimitives.Divide(row, Math.Sqrt(Geometry.Dot(row, row)), row);
        }

        return new Rotation(dimension, entries);
    }

    /// <summary>The matrix whose row i is this one's row <c>order[i]</c>.</summary>
    internal Rotation WithRows(int[] order) => WithEntries((row, column) => this[order[row], column]);

    internal Rotation WithRowsScaled(double[] factors) =>
        WithEntries((row, column) => factors[row] * this[row, column]);

    internal Rotation Transposed() => WithEntries((row, column) => this[column, row]);

    internal Rotation Times(Rotation right)
    {
        double[][] columns = [.. Enumerable.Range(0, Dimension).Select(column => Times(right.Column(column)))];
        return WithEntries((row, column) => columns[column][row]);
    }

    internal double[] Times(double[] vector)
    {
        double[] product = new double[PaddedDimension];
        Apply(vector, product);
        return product[..Dimension];
    }

    /// <summary>Multiplies a vector, summing each row from column 0 upward.</summary>
    /// <param name="vector"><see cref="Dimension"/> values.</param>
    /// <param name="product">Room for <see cref="PaddedDimension"/> values.</param>
    internal void Apply(ReadOnlySpan<double> vector, Span<double> product)
    {
        ReadOnlySpan<double> entries = Packed;
        int next = 0;
        for (int row = 0; row < product.Length; row += BlockRows)
        {
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0, s8 = 0, s9 = 0;
            foreach (double value in vector)
            {
                ReadOnlySpan<double> column = entries.Slice(next, BlockRows);
                next += BlockRows;
                s0 += value * column[0];
                s1 += value * column[1];
                s2 += value * column[2];
                s3 += value * column[3];
                s4 += value * column[4];
                s5 += value * column[5];
                s6 += value * column[6];
                s7 += value * column[7];
                s8 += value * column[8];
                s9 += value * column[9];
            }

            Span<double> block = product.Slice(row, BlockRows);
            (block[0], block[1], block[2], block[3], block[4]) = (s0, s1, s2, s3, s4);
            (block[5], block[6], block[7], block[8], block[9]) = (s5, s6, s7, s8, s9);
        }
    }

    private static void RequireDimension(int dimension) =>
        new Dimensions(1, MaxDimension).Require(dimension, "A rotation");

    private double[] Column(int column) => [.. Enumerable.Range(0, Dimension).Select(row => this[row, column])];

    private Rotation WithEntries(Func<int, int, double> entry) => new(
        Dimension, [.. Enumerable.Range(0, Dimension * Dimension).Select(i => entry(i / Dimension, i % Dimension))]);

    private int IndexOf(int row, int column) => (row / BlockRows * Dimension + column) * BlockRows + row % BlockRows;
}
