using SwarmGen.CompilerServices;
using SwarmGen.Engine.Evaluation;

namespace SwarmGen.Engine.Fronts;

/// <summary>As <see cref="DelegateObjective"/>, for several objectives.</summary>
internal readonly struct DelegateMultiObjective : IMultiObjective
{
    public DelegateMultiObjective(Action<ReadOnlySpan<double>, Span<double>> objective)
    {
        ArgumentNullException.ThrowIfNull(objective);
        Function = objective;
        Twin = DelegateTwin.Of(objective);
    }

    public Action<ReadOnlySpan<double>, Span<double>> Function { get; }

    /// <summary>Null unless the delegate was lifted where it was passed.</summary>
    public DelegateTwin? Twin { get; }

    public void Evaluate(ReadOnlySpan<double> x, Span<double> f) => Function(x, f);

    public void EvaluateTiles(in TileBatch batch) => Twin!.EvaluateTiles(batch);
}
