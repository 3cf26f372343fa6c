using SwarmGen.Fitting.Evaluation;

namespace SwarmGen;

/// <summary>
/// The reusable form of <see cref="Swarm.LeastSquares"/>, which <see cref="Swarm.PrepareLeastSquares"/> makes.
/// </summary>
public sealed class ResidualFitter : Fitter
{
    private readonly ResidualFunction _function;

    internal ResidualFitter(ResidualFunction function, SearchSpace space, SwarmOptions? options)
        : base(function, space, options) => _function = function;

    /// <summary>Minimises the residuals of whatever data the function reads now.</summary>
    /// <inheritdoc cref="CurveFitter.Fit"/>
    public RunResult Fit(
        ReadOnlySpan<double> weights = default,
        ReadOnlySpan<double> guess = default,
        CancellationToken cancellation = default)
    {
        Enter(guess);
        try
        {
            _function.Load(weights, Unknowns);
            return FitLoaded(guess, cancellation);
        }
        finally
        {
            Leave();
        }
    }
}
