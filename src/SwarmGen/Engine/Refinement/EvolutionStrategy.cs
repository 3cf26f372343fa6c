using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen;

/// <summary>
/// Draws trials from a normal distribution, and moves, scales and shapes it after the better ones, so that it comes to
/// lie along a valley.
/// </summary>
/// <remarks>
/// This is the matrix adaptation evolution strategy (MA-ES) of Beyer and Sendhoff: CMA-ES that updates a factor of the
/// covariance, and so needs no decomposition. With many variables the matrix is only a diagonal.
/// </remarks>
internal sealed class EvolutionStrategy : ILocalSearch
{
    private const int MostForFullMatrix = 100;

    private readonly int _dimension;
    private readonly bool _isDiagonal;
    private readonly double[] _preferences;
    private readonly FieldKernels _kernels;
    private readonly StateArray<Progress> _progress;
    private readonly StateArray<double> _mean;
    private readonly StateArray<double> _path;

    // Column after column, or the diagonal alone.
    private readonly StateArray<double> _matrix;
    private readonly ParticleField _streams;
    private readonly ParticleField _draws;

    // Each trial's draw times the matrix, and last the path's. A diagonal has no need to keep them.
    private readonly StateArray<double> _steps;
    private readonly StateArray<double> _draw;
    private readonly StateArray<double> _sum;
    private readonly StateArray<int> _order;

    public EvolutionStrategy(Arena arena, int dimension, int lanes)
    {
        var shape = new TileShape(MostTrials, lanes);
        _dimension = dimension;
        _isDiagonal = dimension > MostForFullMatrix;
        _preferences = LearningRates.Preferences(MostTrials);
        _kernels = FieldKernels.For(lanes);
        _progress = arena.Save("progress", arena.Array<Progress>(1));
        _mean = arena.Save("mean", arena.Array<double>(dimension));
        _path = arena.Save("path", arena.Array<double>(dimension));
        _matrix = arena.Save("matrix", arena.Array<double>(_isDiagonal ? dimension : dimension * dimension));
        _streams = arena.Save("streams", arena.Field(shape, RandomStream.Words));
        _draws = arena.Save("draws", arena.Field(shape, dimension));
        _steps = arena.Save("steps", arena.Array<double>(_isDiagonal ? 0 : (MostTrials + 1) * dimension));
        _draw = arena.Array<double>(dimension);
        _sum = arena.Array<double>(dimension);
        _order = arena.Array<int>(MostTrials);
    }

    public int MostTrials => 16;

    public long Patience => 100L * (Free + 10);

    public long Turn => 1000L * Free;

    public (Score Best, Score Worst) Spread { get; private set; }

    private int Free => (int)_progress[0].Free;

    public int Begin(ReadOnlySpan<double> start, ulong seed)
    {
        _progress[0] = new() { Free = start.Length, StepSize = 1 };
        start.CopyTo(_mean.Span);
        _path.Span.Clear();
        _matrix.Span.Clear();
        for (int i = 0; i < start.Length; i++)
        {
            _matrix[_isDiagonal ? i : i * start.Length + i] = 1;
        }

        _streams.SeedStreams(seed);
        _kernels.DrawNormal(_draws, _streams);
        return MostTrials;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteTrial(int trial, Span<double> point)
    {
        Span<double> step = _isDiagonal ? _sum.Span[..Free] : Step(trial);
        Transform(Draw(trial), step);
        _mean.Span[..Free].CopyTo(point);
        RowMath.AddScaled(point[..Free], _progress[0].StepSize, step);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Learn(ReadOnlySpan<Score> scores)
    {
        var rates = new LearningRates(_preferences, Free, _isDiagonal);
        Span<int> order = _order.Span;
        RowMath.Rank(scores, order);
        Spread = (scores[order[0]], scores[order[^1]]);

        Span<double> selected = _sum.Span[..Free], path = _path.Span[..Free], step = _draw.Span[..Free];
        selected.Clear();
        for (int rank = 0; rank < order.Length / 2; rank++)
        {
            RowMath.AddScaled(selected, _preferences[rank], Draw(order[rank]));
        }

        ref double stepSize = ref _progress[0].StepSize;
        Transform(selected, step);
        RowMath.AddScaled(_mean.Span[..Free], stepSize, step);
        RowMath.Scale(path, 1 - rates.Path);
        RowMath.AddScaled(path, rates.PathGain, selected);

        // A path longer than chance would give means that the steps agree, and could be longer.
        double excess = Math.Sqrt(RowMath.SumOfSquares(path)) / rates.ExpectedLength - 1;
        stepSize *= SwarmMath.Exp(rates.Path / (1 + rates.Path) * excess);
        if (_isDiagonal)
        {
            AdaptDiagonal(rates);
        }
        else
        {
            AdaptMatrix(rates);
        }

        _kernels.DrawNormal(_draws, _streams);
        return MostTrials;
    }

    private Span<double> Step(int trial) => _steps.Span.Slice(trial * _dimension, Free);

    private ReadOnlySpan<double> Draw(int trial)
    {
        _draws.Read(trial, _draw.Span);
        return _draw.Span[..Free];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Transform(ReadOnlySpan<double> draw, Span<double> step)
    {
        ReadOnlySpan<double> matrix = _matrix.Span;
        if (_isDiagonal)
        {
            TensorPrimitives.Multiply(draw, matrix[..draw.Length], step);
            return;
        }

        step.Clear();
        for (int column = 0; column < draw.Length; column++)
        {
            RowMath.AddScaled(step, draw[column], matrix[(column * draw.Length)..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AdaptMatrix(in LearningRates rates)
    {
        ReadOnlySpan<double> path = _path.Span[..Free];
        Transform(path, Step(MostTrials));
        RowMath.Scale(_matrix.Span[..(Free * Free)], rates.Kept);
        AddOuterProduct(rates.FromPath / 2, Step(MostTrials), path);
        for (int rank = 0; rank < MostTrials; rank++)
        {
            ReadOnlySpan<double> draw = Draw(_order[rank]);
            AddOuterProduct(rates.WeightInShape(_preferences[rank], draw), Step(_order[rank]), draw);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddOuterProduct(double weight, ReadOnlySpan<double> step, ReadOnlySpan<double> draw)
    {
        Span<double> matrix = _matrix.Span;
        for (int column = 0; column < draw.Length; column++)
        {
            RowMath.AddScaled(matrix.Slice(column * step.Length, step.Length), weight * draw[column], step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AdaptDiagonal(in LearningRates rates)
    {
        Span<double> factors = _sum.Span[..Free];
        factors.Fill(rates.Kept);
        AddSquares(factors, rates.FromPath / 2, _path.Span);
        for (int rank = 0; rank < MostTrials; rank++)
        {
            ReadOnlySpan<double> draw = Draw(_order[rank]);
            AddSquares(factors, rates.WeightInShape(_preferences[rank], draw), draw);
        }

        TensorPrimitives.Multiply(_matrix.Span[..Free], factors, _matrix.Span);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void AddSquares(Span<double> sums, double weight, ReadOnlySpan<double> row)
        {
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] += weight * row[i] * row[i];
            }
        }
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Progress
    {
        public long Free;
        public double StepSize;
    }
}
