using SwarmGen.CompilerServices;

namespace SwarmGen.Engine.Evaluation;

/// <summary>Lets a delegate take the same path as every other objective, without an allocation.</summary>
internal readonly struct DelegateObjective : IObjective
{
    public DelegateObjective(Func<ReadOnlySpan<double>, double> objective)
    {
        ArgumentNullException.ThrowIfNull(objective);
        Function = objective;
        Twin = DelegateTwin.Of(objective);
    }

    public Func<ReadOnlySpan<double>, double> Function { get; }

    /// <summary>Null unless the delegate was lifted where it was passed.</summary>
    public DelegateTwin? Twin { get; }

    public double Evaluate(ReadOnlySpan<double> x) => Function(x);

    public void EvaluateTiles(in TileBatch batch) => Twin!.EvaluateTiles(batch);
}
