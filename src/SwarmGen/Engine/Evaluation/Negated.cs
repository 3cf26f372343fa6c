using System.Diagnostics.CodeAnalysis;
using SwarmGen.CompilerServices;

namespace SwarmGen;

/// <summary>An objective that is lifted, and has constraints, exactly when the one inside it is and has.</summary>
internal interface IObjectiveWrapper : IObjective
{
    IObjective Inner { get; }
}

/// <summary>An objective with its sign turned, so that minimising it maximises the original.</summary>
internal struct Negated<T>(T objective) : IObjectiveWrapper
    where T : IObjective
{
    [SuppressMessage("Style", "IDE0044", Justification = "A readonly field would copy the struct for each call.")]
    private T _objective = objective;

    public readonly IObjective Inner => _objective;

    public double Evaluate(ReadOnlySpan<double> x) => -_objective.Evaluate(x);

    public void EvaluateTiles(in TileBatch batch)
    {
        _objective.EvaluateTiles(batch);
        batch.NegateResults();
    }

    public void MeasureViolations(in TileBatch batch) => _objective.MeasureViolations(batch);
}
