namespace SwarmGen.Studies.Running;

/// <summary>Several objectives, and the hypervolume by which a front of them is judged.</summary>
/// <remarks>As a single objective it is their sum, which only a fingerprint uses.</remarks>
internal sealed class FrontGoal(IMultiObjective objectives, double[] reference, double hypervolume) : IObjective
{
    public IMultiObjective Objectives => objectives;

    public int Count => reference.Length;

    public IEnumerable<double> Settings => [hypervolume, .. reference];

    public double ShortfallOf(ParetoFront front) =>
        front.IsFeasible ? 1 - front.Hypervolume(reference) / hypervolume : double.PositiveInfinity;

    public double Evaluate(ReadOnlySpan<double> x)
    {
        double[] values = new double[Count];
        objectives.Evaluate(x, values);
        return values.Sum();
    }
}
