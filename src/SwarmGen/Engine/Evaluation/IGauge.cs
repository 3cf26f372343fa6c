namespace SwarmGen.Engine.Evaluation;

/// <summary>Takes any batch through a run's constraints.</summary>
internal interface IGauge
{
    /// <summary>Measures the points of some tiles that wait for it, and says whether any did.</summary>
    bool Measure(Batch batch, int start, int end, int worker);
}
