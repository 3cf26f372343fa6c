using System.Collections;
using SwarmGen.Engine;
using SwarmGen.Engine.Fronts;

namespace SwarmGen;

/// <summary>The trade-off between several objectives: feasible points, of which none dominates another.</summary>
/// <remarks>
/// The points are in rising order of their first objective, then of the second, and so on. No two have the same
/// values, and all values are finite. If no such point was found, the front is empty.
/// </remarks>
public sealed class ParetoFront : IReadOnlyList<ParetoPoint>
{
    private readonly List<ParetoPoint> _points = [];
    private readonly int _objectives;
    private readonly bool _hasValue;

    internal ParetoFront(ParetoPoint[] points, int objectives, RunResult result)
    {
        // A twin chose the points, and by the delegate's own values one may be dominated in the last digit.
        Array.Sort(points, static (left, right) => left.Values.AsSpan().SequenceCompareTo(right.Values));
        foreach (ParetoPoint point in points)
        {
            if (Array.TrueForAll(point.Values, double.IsFinite)
                && !_points.Exists(earlier => Dominance.Covers(earlier.Values, point.Values)))
            {
                _points.Add(point);
            }
        }

        (_objectives, _hasValue) = (objectives, result.HasValue);
        (Violation, Evaluations, StopReason) =
            (Count > 0 ? 0 : result.Violation, result.Evaluations, result.StopReason);
    }

    /// <summary>The number of points.</summary>
    public int Count => _points.Count;

    /// <summary>
    /// Whether some point met every constraint and had finite values, so that the front is not empty.
    /// </summary>
    public bool IsFeasible => Count > 0;

    /// <summary>
    /// The least sum of the amounts by which a point broke the constraints, or positive infinity if every point had an
    /// objective that was NaN.
    /// </summary>
    public double Violation { get; }

    /// <inheritdoc cref="RunResult.Evaluations"/>
    public long Evaluations { get; }

    /// <inheritdoc cref="RunResult.StopReason"/>
    public StopReason StopReason { get; }

    /// <summary>A point.</summary>
    /// <param name="index">Its place in the order of the objectives.</param>
    public ParetoPoint this[int index] => _points[index];

    /// <summary>As <see cref="Hypervolume"/>, for any points. Some may dominate others.</summary>
    /// <param name="values">Each point's objectives.</param>
    /// <param name="reference">The worst value of interest in each objective.</param>
    /// <returns>The volume.</returns>
    /// <exception cref="ArgumentException">
    /// The reference is not 1 to 8 finite values, or a point has another number.
    /// </exception>
    public static double HypervolumeOf(IEnumerable<double[]> values, params ReadOnlySpan<double> reference)
    {
        ArgumentNullException.ThrowIfNull(values);
        return Engine.Fronts.Hypervolume.Of(values, reference.ToArray());
    }

    /// <summary>The exact volume that the points dominate, up to a reference point. More is better.</summary>
    /// <param name="reference">The worst value of interest in each objective. Points beyond it add nothing.</param>
    /// <returns>The volume, in the product of the objectives' units.</returns>
    /// <exception cref="ArgumentException">
    /// The reference is not a finite value for each objective, or there are more than 8.
    /// </exception>
    public double Hypervolume(params ReadOnlySpan<double> reference)
    {
        RequireOneEach(reference, nameof(reference));
        return HypervolumeOf(_points.Select(static point => point.Values), reference);
    }

    /// <summary>
    /// The point nearest to the best of every objective, when each is scaled to run from 0 to 1 over the front.
    /// </summary>
    /// <param name="weights">How much each scaled objective counts in the distance. By default all count alike.</param>
    /// <returns>The first such point.</returns>
    /// <exception cref="ArgumentException">
    /// The weights are not one for each objective, finite and not negative.
    /// </exception>
    /// <exception cref="InvalidOperationException">The front is empty.</exception>
    public ParetoPoint BestCompromise(params ReadOnlySpan<double> weights)
    {
        double[] factors = weights.IsEmpty ? [.. Enumerable.Repeat(1.0, _objectives)] : CheckedWeights(weights);
        if (Count == 0)
        {
            throw new InvalidOperationException($"{this}.");
        }

        double[] distances = new double[Count];
        for (int objective = 0; objective < _objectives; objective++)
        {
            // Halves keep the range finite.
            double[] halves = [.. _points.Select(point => point.Values[objective] / 2)];
            (double least, double range) = (halves.Min(), halves.Max() - halves.Min());
            for (int point = 0; range > 0 && point < Count; point++)
            {
                double excess = factors[objective] * ((halves[point] - least) / range);
                distances[point] += excess * excess;
            }
        }

        return _points[Array.IndexOf(distances, distances.Min())];
    }

    /// <inheritdoc/>
    public IEnumerator<ParetoPoint> GetEnumerator() => _points.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The number of points, or why there are none, and how the search ended.</summary>
    /// <returns>One line, in the invariant culture.</returns>
    public override string ToString()
    {
        string points =
            Count > 0 ? FormattableString.Invariant($"{Count} point{(Count == 1 ? "" : "s")}")
            : _hasValue && Violation > 0 ? FormattableString.Invariant($"No front: infeasible, by at least {Violation}")
            : Evaluations == 0 ? "No front: no point was scored"
            : "No front: an objective was NaN or infinite at every feasible point tried";
        return FormattableString.Invariant($"{points}; {Evaluations} evaluations, {StopReason}");
    }

    private double[] CheckedWeights(ReadOnlySpan<double> weights)
    {
        RequireOneEach(weights, nameof(weights));
        double[] all = weights.ToArray();
        if (Array.FindIndex(all, static weight => !(weight >= 0 && double.IsFinite(weight))) is int bad and >= 0)
        {
            throw Refusal.Invalid(
                nameof(weights), $"weights[{bad}] is {all[bad]}, and must be finite and not negative.");
        }

        double greatest = all.Max();
        return greatest > 0
            ? [.. all.Select(weight => weight / greatest)]
            : throw Refusal.Invalid(nameof(weights), $"weights are all 0, and one must be above that.");
    }

    private void RequireOneEach(ReadOnlySpan<double> values, string name)
    {
        if (values.Length != _objectives)
        {
            throw Refusal.Invalid(name, $"{name} has {values.Length} values, and there are {_objectives} objectives.");
        }
    }
}
