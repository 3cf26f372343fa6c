using SwarmGen.Engine;
using SwarmGen.Fitting.Descent;
using SwarmGen.Fitting.Evaluation;

namespace SwarmGen.Fitting.Statistics;

/// <summary>The covariance of a fit's parameters: the noise's variance times the inverse of JᵀJ.</summary>
internal sealed class Uncertainty
{
    // Below this, a pivot is the rounding of the sums that it came from.
    private const double LeastPivot = 1e-14;

    // An error of so many times a parameter's range and its size says only that the data leave it open.
    private const double MostError = 10;

    private readonly Parameters _parameters;
    private readonly Constraint[] _constraints;
    private readonly NormalMatrix _matrix;
    private readonly double[] _row;
    private readonly int _equalities;

    public Uncertainty(Settings settings, Parameters parameters)
    {
        (_parameters, _constraints) = (parameters, settings.Constraints);
        _equalities = _constraints.Count(static each => each.Tolerance >= 0);
        _matrix = new NormalMatrix(parameters.Count, _equalities > 0);
        _row = new double[parameters.Count];
        StandardErrors = new double[settings.Dimension];
        Covariance = new double[settings.Dimension * settings.Dimension];
        Determinations = new Determination[settings.Dimension];
    }

    public double[] StandardErrors { get; }

    public double[] Covariance { get; }

    public Determination[] Determinations { get; }

    public int DegreesOfFreedom { get; private set; }

    /// <summary>The parameters that are neither pinned nor settled by an equality.</summary>
    public int Unknowns => Math.Max(0, _parameters.Count - _equalities);

    /// <summary>Says that nothing is known.</summary>
    public void Clear(int rows)
    {
        StandardErrors.AsSpan().Clear();
        Covariance.AsSpan().Clear();
        Determinations.AsSpan().Fill(Determination.Fixed);
        DegreesOfFreedom = rows - Unknowns;
        for (int k = 0; k < _parameters.Count; k++)
        {
            if (!_parameters[k].IsDiscrete)
            {
                LeaveOpen(k, Determination.Unknown);
            }
        }
    }

    /// <summary>Works it all out, after <see cref="Clear"/>.</summary>
    /// <param name="fit">The expansion of the plain squares about the answer, by central differences.</param>
    /// <param name="stencil">The stencil that gave it.</param>
    /// <param name="position">The answer's values.</param>
    /// <param name="data">The data.</param>
    /// <param name="residuals">The answer's residuals.</param>
    public void Estimate(
        Expansion fit,
        Stencil stencil,
        ReadOnlySpan<double> position,
        Observations data,
        ReadOnlySpan<double> residuals)
    {
        int discrete = Invert(fit, stencil.Tuner);
        DegreesOfFreedom = Math.Max(0, data.CountedRows - _matrix.Rank - discrete);
        double variance = Spread(data, residuals) / DegreesOfFreedom;
        for (int k = 0; k < _parameters.Count; k++)
        {
            if (!_parameters[k].IsDiscrete && stencil.HasSlope(k))
            {
                Judge(k, fit, variance, position);
            }
        }

        for (int k = 0; k < _parameters.Count; k++)
        {
            if (IsDetermined(k))
            {
                WriteCovariances(k, variance, position);
            }
        }
    }

    // The sum of squares; for a robust loss, what takes its place in Huber's asymptotic covariance.
    private static double Spread(Observations data, ReadOnlySpan<double> residuals)
    {
        (double squares, double curvature) = (0, data.CountedRows - data.Rows);
        for (int row = 0; row < residuals.Length; row++)
        {
            double residual = data.Weigh(row, residuals[row]), pull = residual * (data.Loss?.Pull(residual) ?? 1);
            squares += pull * pull;
            curvature += data.Loss?.Curvature(residual) ?? 1;
        }

        curvature /= data.CountedRows;
        return curvature > 0 ? squares / (curvature * curvature) : double.NaN;
    }

    // Returns the number of discrete parameters, which it leaves out.
    private int Invert(Expansion fit, StepTuner tuner)
    {
        (int discrete, double doubt) = (0, 0);
        for (int k = 0; k < _row.Length; k++)
        {
            // An equality can determine a parameter that the model ignores.
            double scale = fit.Sensitivities[k] > 0 ? fit.Sensitivities[k] : fit.Magnitude / _parameters[k].Range;
            _row[k] = _parameters[k].IsDiscrete ? 0 : scale > 0 ? scale : 1;
            discrete += _parameters[k].IsDiscrete ? 1 : 0;
            doubt = Math.Max(doubt, tuner.DoubtOf(k));
        }

        _matrix.Load(fit.Curvature, _row);
        for (int j = 0; j < _constraints.Length; j++)
        {
            if (_constraints[j].Tolerance >= 0)
            {
                _matrix.Tie(fit.NormalOf(j));
            }
        }

        _matrix.Invert(Math.Max(LeastPivot * _row.Length, Math.Min(doubt * doubt / 100, 1e-8)));
        return discrete;
    }

    private void Judge(int k, Expansion fit, double variance, ReadOnlySpan<double> position)
    {
        ref readonly Parameter parameter = ref _parameters[k];
        _matrix.WriteInverse(k, _row);
        double error = Math.Sqrt(variance * Math.Max(0, _row[k]));
        double most = MostError * Math.Max(parameter.Range, parameter.SizeAt(fit.Point[parameter.Index]));
        if (_matrix.IsOpen(k) || (error > most && double.IsFinite(variance)))
        {
            // It is the others' doing if it would be determined with them held still.
            bool hasEffect = fit.Sensitivities[k] > 0 && !(Math.Sqrt(variance) / fit.Sensitivities[k] > most / 2);
            LeaveOpen(k, hasEffect ? Determination.Indistinguishable : Determination.NoEffect);
        }
        else if (double.IsFinite(error))
        {
            StandardErrors[parameter.Index] = error * ValuePerCoordinate(k, position);
            Determinations[parameter.Index] = Determination.Determined;
        }
    }

    private void WriteCovariances(int k, double variance, ReadOnlySpan<double> position)
    {
        _matrix.WriteInverse(k, _row);
        _row[k] = Math.Max(0, _row[k]);
        for (int j = 0; j <= k; j++)
        {
            (int row, int column) = (_parameters[k].Index, _parameters[j].Index);
            double units = ValuePerCoordinate(k, position) * ValuePerCoordinate(j, position);
            Covariance[row * position.Length + column] = Covariance[column * position.Length + row] =
                IsDetermined(j) ? variance * _row[j] * units : 0;
        }
    }

    private bool IsDetermined(int k) => Determinations[_parameters[k].Index] == Determination.Determined;

    private double ValuePerCoordinate(int k, ReadOnlySpan<double> position) =>
        _parameters[k].IsLogScaled ? Math.Abs(position[_parameters[k].Index]) : 1;

    private void LeaveOpen(int k, Determination why)
    {
        int i = _parameters[k].Index;
        Covariance[i * StandardErrors.Length + i] = StandardErrors[i] = double.PositiveInfinity;
        Determinations[i] = why;
    }
}
