namespace SwarmGen;

/// <summary>Lets a delegate take the same path as every other objective, without an allocation.</summary>
internal readonly struct DelegateObjective : IObjective
{
    private readonly Func<ReadOnlySpan<double>, double> _function;

    public DelegateObjective(Func<ReadOnlySpan<double>, double> objective)
    {
        ArgumentNullException.ThrowIfNull(objective);
        _function = objective;
    }

    public double Evaluate(ReadOnlySpan<double> x) => _function(x);
}
