using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Proposers;

/// <summary>
/// Shows a population each constraint on the scale of its first points' values, and each equality as a band that is
/// wide enough to move in. A descent must therefore follow before its answer is feasible.
/// </summary>
internal sealed class Leniency(Arena arena, ConstraintSet constraints)
{
    private const double WidestBand = 0.03;

    // Zero until the first batch has been seen.
    private readonly StateArray<double> _scales = arena.Save("scales", arena.Array<double>(constraints.Room));
    private readonly Cell<double> _band = arena.Cell<double>("band");

    /// <summary>Draws the band's width: a wide one is easy to move in, and a narrow one true to the problem.</summary>
    public void Begin(ulong seed)
    {
        _scales.Span.Clear();
        _band.Value = WidestBand * SwarmMath.Exp(-5 * RandomStream.Create(seed, -1).NextUniform());
    }

    /// <summary>Replaces the violations of a batch's scored points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reweigh(Batch batch)
    {
        if (constraints.Count > 0)
        {
            Reweigh(batch, constraints.Tolerances, _scales.Span[..constraints.Count], _band.Value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Reweigh(Batch batch, ReadOnlySpan<double> tolerances, Span<double> scales, double band)
    {
        if (scales[^1] == 0)
        {
            Measure(batch, scales);
        }

        for (int point = 0; point < batch.Count; point++)
        {
            if (batch.IsScored(point))
            {
                ReadOnlySpan<double> row = batch.ConstraintsOf(point);
                double sum = 0;
                for (int j = 0; j < scales.Length; j++)
                {
                    sum += ConstraintSet.ViolationOf(row[j], Math.Max(tolerances[j], band * scales[j])) / scales[j];
                }

                batch.Violations.Doubles[point] = sum;
            }
        }
    }

    private static void Measure(Batch batch, Span<double> scales)
    {
        for (int j = 0; j < scales.Length; j++)
        {
            double sum = 0;
            for (int point = 0; point < batch.Count; point++)
            {
                double size = batch.IsScored(point) ? Math.Abs(batch.ConstraintsOf(point)[j]) : 0;
                sum += double.IsFinite(size) ? size / batch.Count : 0;
            }

            scales[j] = double.IsNormal(sum) ? sum : 1;
        }
    }
}
