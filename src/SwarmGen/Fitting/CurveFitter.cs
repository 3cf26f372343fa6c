using SwarmGen.Fitting.Evaluation;

namespace SwarmGen;

/// <summary>The reusable form of <see cref="Swarm.Fit"/>, which <see cref="Swarm.PrepareFit"/> makes.</summary>
public sealed class CurveFitter : Fitter
{
    private readonly Curve _curve;

    internal CurveFitter(Curve curve, SearchSpace space, SwarmOptions? options)
        : base(curve, space, options) => _curve = curve;

    /// <summary>Fits the model to some points.</summary>
    /// <param name="x">The independent variable of each point.</param>
    /// <param name="y">The value that was measured there.</param>
    /// <param name="weights">What each squared residual is multiplied by, or nothing for ones.</param>
    /// <param name="guess">
    /// In place of <see cref="SwarmOptions.Guess"/>, such as the last <see cref="Fitter.Position"/>.
    /// </param>
    /// <param name="cancellation">Ends the search early, with the best point so far. It does not throw.</param>
    /// <returns>The sum of squares, and why the search stopped.</returns>
    /// <exception cref="ArgumentException">The data or the guess are refused. The last fit stays readable.</exception>
    public RunResult Fit(
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        ReadOnlySpan<double> weights = default,
        ReadOnlySpan<double> guess = default,
        CancellationToken cancellation = default)
    {
        Enter(guess);
        try
        {
            _curve.Load(x, y, weights, Unknowns);
            return FitLoaded(guess, cancellation);
        }
        finally
        {
            Leave();
        }
    }
}
