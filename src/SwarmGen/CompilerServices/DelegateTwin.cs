using System.ComponentModel;

namespace SwarmGen.CompilerServices;

/// <summary>The SIMD twin of a user's delegate. Not for use by programs.</summary>
/// <remarks>
/// An interceptor hands the entry point another delegate, which calls the user's and has a twin as its target. The
/// engine searches with the twin, and calls the delegate for whatever it reports.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class DelegateTwin
{
    /// <summary>Whether the twin gives the delegate's very bits, as it does without transcendental functions.</summary>
    public abstract bool IsExact { get; }

    /// <summary>Whether all that the delegate calls just now is proved to keep no state.</summary>
    public virtual bool IsStateless() => true;

    /// <summary>Scores tiles of points. Several threads may call this at once, for different tiles.</summary>
    /// <param name="batch">The points, and where their results go.</param>
    public abstract void EvaluateTiles(in TileBatch batch);

    internal static DelegateTwin? Of(Delegate function) =>
        function.HasSingleTarget ? function.Target as DelegateTwin : null;
}
