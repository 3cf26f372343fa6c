using SwarmGen.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>
/// A constrained objective taken apart into two plain ones, its value and its violation, so that a transform can wrap
/// each of them.
/// </summary>
internal sealed class Constrained(IObjective value, IObjective violation) : ILiftedObjective, IConstrainedObjective
{
    public IObjective Value => value;

    public IObjective Violation => violation;

    public static Constrained Split(IConstrainedObjective objective) =>
        objective as Constrained ?? new(objective, new ViolationOf(objective));

    public double Evaluate(ReadOnlySpan<double> x) => value.Evaluate(x);

    public void EvaluateTiles(in TileBatch batch) => value.EvaluateTiles(batch);

    public void MeasureViolations(in TileBatch batch) => violation.EvaluateTiles(batch);

    private sealed class ViolationOf(IObjective objective) : ILiftedObjective
    {
        public double Evaluate(ReadOnlySpan<double> x)
        {
            double result = 0;
            double live = BitConverter.UInt64BitsToDouble(ulong.MaxValue);
            objective.MeasureViolations(new TileBatch(lanes: 1, x.Length, x, new(in live), new(ref result)));
            return result;
        }

        public void EvaluateTiles(in TileBatch batch) => objective.MeasureViolations(batch);
    }
}
