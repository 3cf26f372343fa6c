using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.Algorithms;

/// <summary>The distribution N(m, σ² C) of <see cref="CmaEs"/>, in the units of a <see cref="BentBox"/>.</summary>
[SwarmPart]
internal sealed partial class Distribution
{
    // Wider draws would be mirrored so often that their scores said nothing about their steps.
    private const double MostDeviation = 1.0 / 3;

    // A deviation below these shares of the mean and of the range has nothing left to resolve.
    private const double ShareOfMean = 1e-15;
    private const double ShareOfRange = 1e-24;

    private const double Negligible = 1e-30;

    private readonly CovarianceMatrix _covariance = new();
    private readonly ParticleField _normals = new();
    private readonly ParticleField _squaredLengths = new();
    private readonly StateArray<double> _stepPath = new();
    private readonly StateArray<double> _path = new();
    private readonly StateArray<double> _weights = new();
    private readonly StateArray<Descent> _descent = new();
    private readonly StateArray<double> _scratch = new();
    private bool _isSeparable;

    public StateArray<double> Mean { get; } = new();

    /// <summary>σ, for each variable: limits move them apart, and a mirror turns one's sign.</summary>
    public StateArray<double> Scale { get; } = new();

    /// <summary>y, each particle's draw from N(0, C).</summary>
    public ParticleField Steps { get; } = new();

    public void Allocate(SwarmState state, bool separable)
    {
        _isSeparable = separable;
        state.Allocate(_covariance, diagonal: separable);
        state.Allocate(_normals, state.Dimension);
        state.Allocate(Steps, state.Dimension);
        state.Allocate(Mean, state.Dimension);
        state.Allocate(Scale, state.Dimension);
        state.Allocate(_stepPath, state.Dimension);
        state.Allocate(_path, state.Dimension);
        state.Allocate(_weights, state.Capacity);
        state.Allocate(_descent, 1);
        state.AllocateScratch(_squaredLengths, 1);
        state.AllocateScratch(_scratch, Math.Max(state.Dimension, state.Capacity));
    }

    /// <summary>Begins a descent around <see cref="Mean"/>, with a step that is a share of the starting box.</summary>
    public void Begin(SwarmState state, double step, BentBox box)
    {
        int discrete = state.Dimension - box.Cells.Span.Count(0.0);
        _descent[0] = new()
        {
            Rates = new(state.Dimension, _isSeparable, _weights.Span[..state.ParticleCount]),
            Reach = Math.Sqrt(2 * SwarmMath.Log(2 + state.Dimension + discrete)),
            Discrete = discrete,
            UnfilledPath = 1,
        };
        _covariance.Reset();
        _stepPath.Span.Clear();
        _path.Span.Clear();
        for (int d = 0; d < state.Dimension; d++)
        {
            (double range, double start) = (state.Upper[d] - state.Lower[d], state.StartUpper[d] - state.StartLower[d]);
            Scale[d] = start > 0 ? step * (start / range) : step;
        }

        Rescale(1, box);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Draw(SwarmState state)
    {
        state.DrawNormals(_normals);
        _covariance.Shape(_normals, Steps);
    }

    /// <summary>Learns from a generation's ranking. Returns false once the distribution has collapsed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Learn(SwarmState state, ReadOnlySpan<int> ranking, BentBox box)
    {
        ref Descent descent = ref _descent[0];
        ref readonly CmaRates rates = ref descent.Rates;
        ReadOnlySpan<int> parents = ranking[..(ranking.Length / 2)];
        ReadOnlySpan<double> weights = _weights.Span[..parents.Length];
        Span<double> selected = _scratch.Span[..state.Dimension];

        // A path longer than chance would give means that the steps agree, and could be longer.
        _normals.WeightedSum(parents, weights, selected);
        double squaredLength = ExtendStepPath(selected, rates);
        double growth = SwarmMath.Exp(Math.Min(1, rates.CsOverDs * (Math.Sqrt(squaredLength) * rates.OverChi - 1)));
        descent.UnfilledPath *= descent.UnfilledPath < Negligible ? 0 : (1 - rates.Cs) * (1 - rates.Cs);
        bool isSteady = squaredLength < rates.LongPath * (1 - descent.UnfilledPath);

        Steps.WeightedSum(parents, weights, selected);
        MoveMean(selected, 1 - rates.Cc, isSteady ? rates.PathGain : 0, box);
        if (descent.Discrete > 0)
        {
            CenterOnValues(state, parents, weights, box);
        }

        double kept = rates.Kept + (isSteady ? 0 : rates.C1 * rates.Cc * (2 - rates.Cc));
        _covariance.Learn(kept, rates.C1, _path.Span, Steps, ranking, WeighSteps(state, ranking, rates.Cmu));
        if (++descent.Unfactored == rates.RefreshEvery)
        {
            descent.Unfactored = 0;
            if (!_covariance.Refresh())
            {
                _covariance.Reset();
                return false;
            }
        }

        return Rescale(growth, box);
    }

    [Kernel]
    private static void MeasureNormals(Span<double> squaredLengths, ReadOnlySpan<double> normals)
    {
        double sum = 0;
        foreach (double z in normals)
        {
            sum += z * z;
        }

        squaredLengths[0] = sum;
    }

    // Returns the path's squared length.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ExtendStepPath(ReadOnlySpan<double> selected, in CmaRates rates)
    {
        Span<double> path = _stepPath.Span[..selected.Length];
        (double kept, double gain, double sum) = (1 - rates.Cs, rates.StepPathGain, 0);
        for (int d = 0; d < selected.Length; d++)
        {
            double next = path[d] = kept * path[d] + gain * selected[d];
            sum += next * next;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveMean(ReadOnlySpan<double> selected, double kept, double gain, BentBox box)
    {
        int dimension = selected.Length;
        Span<double> mean = Mean.Span[..dimension], scale = Scale.Span[..dimension], path = _path.Span[..dimension];
        ReadOnlySpan<double> low = box.Low.Span[..dimension], high = box.High.Span[..dimension];
        for (int d = 0; d < selected.Length; d++)
        {
            path[d] = kept * path[d] + gain * selected[d];
            double next = mean[d] + scale[d] * selected[d];

            // The distribution's mirror image draws the same points, and keeps the mean where its digits count.
            if (next < low[d] || next > high[d])
            {
                double mirror = next < low[d] ? low[d] : high[d];
                (next, scale[d]) = (mirror + (mirror - next), -scale[d]);
            }

            mean[d] = next;
        }
    }

    // Where a draw fell within a value's cell says nothing. Following it would make the mean of a narrow distribution
    // wander: to a cell's edge, where it spoils half the draws, and only slowly across to the next.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CenterOnValues(SwarmState state, ReadOnlySpan<int> parents, ReadOnlySpan<double> weights, BentBox box)
    {
        ReadOnlySpan<double> cells = box.Cells.Span, shape = _covariance.Deviations;
        for (int d = 0; d < cells.Length; d++)
        {
            if (cells[d] > 1 && Math.Abs(Scale[d]) * shape[d] * cells[d] < 1)
            {
                (double first, double last, double sum) = (state.Lower[d] + 0.5, state.Upper[d] - 0.5, 0);
                for (int rank = 0; rank < parents.Length; rank++)
                {
                    sum += weights[rank] * Math.Clamp(Math.Round(state.Positions[parents[rank], d]), first, last);
                }

                Mean[d] = (sum - box.Origin[d]) / cells[d];
            }
        }
    }

    // A bad step counts as if it had the usual length, so that a long one cannot make a variance negative.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<double> WeighSteps(SwarmState state, ReadOnlySpan<int> ranking, double rate)
    {
        MeasureNormals(state, ..);
        ReadOnlySpan<double> weights = _weights.Span[..ranking.Length];
        Span<double> scaled = _scratch.Span[..ranking.Length];
        double usual = state.Dimension;
        for (int rank = 0; rank < ranking.Length; rank++)
        {
            double weight = rate * weights[rank];
            scaled[rank] = weight < 0 ? weight * usual / (_squaredLengths[ranking[rank], 0] + Negligible) : weight;
        }

        return scaled;
    }

    // Multiplies σ, within each deviation's limits. Returns false once all continuous variables, if there are any,
    // are resolved.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Rescale(double growth, BentBox box)
    {
        Span<double> scale = Scale.Span;
        ReadOnlySpan<double> shape = _covariance.Deviations[..scale.Length], mean = Mean.Span[..scale.Length];
        ReadOnlySpan<double> cells = box.Cells.Span[..scale.Length];
        (int continuous, int resolved) = (0, 0);
        for (int d = 0; d < scale.Length; d++)
        {
            double next = scale[d] * growth;
            (double deviation, double least) = (Math.Abs(next) * shape[d], 0);
            if (cells[d] > 0)
            {
                // Draws must now and then reach a discrete variable's next value, or it would stick.
                least = 0.5 / (_descent[0].Reach * cells[d]);
            }
            else
            {
                continuous++;
                resolved += deviation < ShareOfMean * Math.Abs(mean[d]) + ShareOfRange ? 1 : 0;
            }

            scale[d] = deviation < least || deviation > MostDeviation
                ? double.CopySign(Math.Min(Math.Max(deviation, least), MostDeviation) / shape[d], next)
                : next;
        }

        return continuous == 0 || resolved < continuous;
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Descent
    {
        public CmaRates Rates;

        /// <summary>How many deviations the edge of a discrete value's cell may lie from its middle.</summary>
        public double Reach;

        /// <summary>The number of variables that are discrete or pinned.</summary>
        public long Discrete;

        /// <summary>The share of the step path's variance that is missing, because it began at zero.</summary>
        public double UnfilledPath;

        /// <summary>The generations learnt since the covariance was last factored.</summary>
        public long Unfactored;
    }
}
