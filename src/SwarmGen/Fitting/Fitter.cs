using SwarmGen.Fitting;
using SwarmGen.Fitting.Evaluation;

namespace SwarmGen;

/// <summary>Fits one model to new data again and again, and allocates nothing in doing so.</summary>
/// <remarks>
/// Each fit is the one that a single call would make with the same options. The spans show the last fit, until the
/// next. A fitter serves one call at a time: make one for each thread.
/// </remarks>
public abstract class Fitter : IDisposable
{
    private const int Idle = 0;
    private const int Busy = 1;
    private const int Disposed = 2;

    private readonly Observations _data;
    private readonly FitSession _session;
    private RunResult? _result;
    private int _state;

    private protected Fitter(Observations data, SearchSpace space, SwarmOptions? options) =>
        (_data, _session) = (data, new FitSession(data, space, options ?? new()));

    /// <summary>The best parameters.</summary>
    public ReadOnlySpan<double> Position => Fitted.Position;

    /// <inheritdoc cref="FitResult.StandardErrors"/>
    public ReadOnlySpan<double> StandardErrors => Fitted.Uncertainty.StandardErrors;

    /// <inheritdoc cref="FitResult.Covariance"/>
    public ReadOnlySpan<double> Covariance => Fitted.Uncertainty.Covariance;

    /// <inheritdoc cref="FitResult.Determinations"/>
    public ReadOnlySpan<Determination> Determinations => Fitted.Uncertainty.Determinations;

    /// <inheritdoc cref="FitResult.DegreesOfFreedom"/>
    public int DegreesOfFreedom => Fitted.Uncertainty.DegreesOfFreedom;

    /// <inheritdoc cref="FitResult.Residuals"/>
    public ReadOnlySpan<double> Residuals => Fitted.Residuals.AsSpan(0, _data.Rows);

    private protected int Unknowns => _session.Uncertainty.Unknowns;

    private FitSession Fitted =>
        _result is null ? throw new InvalidOperationException("There is no finished fit to show. Call Fit.") : _session;

    /// <summary>Copies the last fit into a result that can be kept, printed and read by name.</summary>
    /// <returns>The result.</returns>
    /// <exception cref="InvalidOperationException">No fit has finished.</exception>
    public FitResult ToResult()
    {
        (SearchSpace space, RunResult result) = (Fitted.Settings.Space, _result.GetValueOrDefault());
        return new(
            Position.ToArray(),
            result.Value,
            result.Violation,
            result.Evaluations,
            result.StopReason,
            StandardErrors.ToArray(),
            Covariance.ToArray(),
            Determinations.ToArray(),
            DegreesOfFreedom,
            Residuals.ToArray(),
            result.HasValue,
            space.Names,
            space.SidesOf(Position));
    }

    /// <summary>
    /// Returns the memory to the pool and ends the threads. A fit that is under way does so as it ends.
    /// </summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref _state, Disposed) == Idle)
        {
            _session.Dispose();
        }

        GC.SuppressFinalize(this);
    }

    /// <summary>Takes the sole right to load data and fit them, until <see cref="Leave"/>.</summary>
    private protected void Enter(ReadOnlySpan<double> guess)
    {
        if (!guess.IsEmpty)
        {
            _session.Settings.CheckGuess(guess, nameof(guess));
        }

        int state = Interlocked.CompareExchange(ref _state, Busy, Idle);
        ObjectDisposedException.ThrowIf(state == Disposed, this);
        if (state == Busy)
        {
            throw new InvalidOperationException(
                "The fitter is already running. It cannot be called from its model or from a second thread.");
        }
    }

    private protected RunResult FitLoaded(ReadOnlySpan<double> guess, CancellationToken cancellation)
    {
        _result = null;
        return (_result = _session.Fit(guess, cancellation)).Value;
    }

    private protected void Leave()
    {
        if (Interlocked.CompareExchange(ref _state, Idle, Busy) == Disposed)
        {
            _session.Dispose();
        }
    }
}
