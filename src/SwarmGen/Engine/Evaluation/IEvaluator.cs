using SwarmGen.Engine.Threading;

namespace SwarmGen.Engine.Evaluation;

/// <summary>Scores a batch in two jobs: the constraints, and then the objective.</summary>
/// <remarks>Evaluators are structs, so that a struct objective is never boxed.</remarks>
internal interface IEvaluator : IJob
{
    bool HasConstraints { get; }

    /// <summary>Turns to the constraints of a batch, and returns the number of units of work.</summary>
    int BeginMeasuring(Batch batch);

    /// <summary>Turns to the values of a batch, and returns the number of units of work.</summary>
    int BeginEvaluating(Batch batch);
}
