using SwarmGen.Engine.Evaluation;

namespace SwarmGen.Fitting.Evaluation;

/// <summary>Puts a batch through the options' constraints, and then over the data.</summary>
internal struct FitEvaluator(DataPass pass, ConstraintSet constraints) : IEvaluator
{
    private Batch? _measuring;

    public readonly bool HasConstraints => constraints.HasDelegates;

    public int BeginMeasuring(Batch batch)
    {
        _measuring = batch;
        return batch.Tiles;
    }

    public int BeginEvaluating(Batch batch)
    {
        _measuring = null;
        return pass.Begin(batch);
    }

    public readonly bool Run(int start, int end, int worker)
    {
        if (_measuring is not { } batch)
        {
            return pass.Run(start, end, worker);
        }

        for (int tile = start; tile < end; tile++)
        {
            constraints.Measure(batch, tile, own: [], tolerances: [], worker);
        }

        batch.Lanes(batch.Unmeasured, start, end).Clear();
        return true;
    }
}
