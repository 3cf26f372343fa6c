namespace SwarmGen.Algorithms;

/// <summary>Shows a search the box as a space without walls, in units of each variable's range.</summary>
/// <remarks>
/// Space is mirrored just outside the walls, and bent into a parabola near them. An optimum on a wall thus becomes a
/// smooth minimum, where clamping would make a plateau and a plain mirror a crease. A discrete variable is not bent.
/// </remarks>
internal sealed class BentBox
{
    // The share of the range that is bent at each wall; the mirror stands as far outside. A wider bend would curve the
    // narrow valleys that pass near a wall: 0.05 doubles the evaluations on a rotated discus.
    private const double Margin = 0.002;

    /// <summary>Where the lower mirror stands.</summary>
    public StateArray<double> Low { get; } = new();

    /// <summary>Where the upper mirror stands.</summary>
    public StateArray<double> High { get; } = new();

    /// <summary>How far the parabola reaches from each mirror.</summary>
    public StateArray<double> Bend { get; } = new();

    /// <summary>The coordinate that 0 would stand for if nothing were bent.</summary>
    public StateArray<double> Origin { get; } = new();

    /// <summary>The number of values of a discrete or pinned variable, and 0 for any other.</summary>
    public StateArray<double> Cells { get; } = new();

    /// <summary>The coordinate that a point stands for. One from far beyond a mirror may still need clamping.</summary>
    public static double Enter(
        double point, double low, double high, double bend, double origin, double lower, double upper) =>
        point >= low + bend && point <= high - bend
            ? origin + (upper - lower) * point
            : EnterNearWall(point, low, high, bend, origin, lower, upper);

    public void Allocate(SwarmState state)
    {
        state.Allocate(Low, state.Dimension);
        state.Allocate(High, state.Dimension);
        state.Allocate(Bend, state.Dimension);
        state.Allocate(Origin, state.Dimension);
        state.Allocate(Cells, state.Dimension);
    }

    /// <summary>
    /// Takes the present bounds. Points are counted from zero, or from the mirror nearest to it, so that a coordinate
    /// that is tiny against the range keeps all its digits.
    /// </summary>
    public void Measure(SwarmState state)
    {
        for (int d = 0; d < state.Dimension; d++)
        {
            (double lower, double upper) = (state.Lower[d], state.Upper[d]);
            (double range, double margin) = (upper - lower, state.IsDiscrete(d) ? 0 : Margin);
            (Bend[d], Cells[d]) = (2 * margin, range == 0 ? 1 : state.IsDiscrete(d) ? range : 0);
            (Low[d], High[d], Origin[d]) =
                lower >= -margin * range ? (0.0, 1 + 2 * margin, lower - margin * range)
                : upper <= margin * range ? (-1 - 2 * margin, 0.0, upper + margin * range)
                : (lower / range - margin, upper / range + margin, 0.0);
        }
    }

    /// <summary>The point between the mirrors that stands for a coordinate.</summary>
    public double Leave(SwarmState state, int d, double coordinate)
    {
        double range = state.Upper[d] - state.Lower[d];
        (double above, double below) = ((coordinate - state.Lower[d]) / range, (state.Upper[d] - coordinate) / range);
        return range == 0 ? (Low[d] + High[d]) / 2
            : above < Bend[d] / 2 ? Low[d] + Math.Sqrt(4 * Margin * above)
            : below < Bend[d] / 2 ? High[d] - Math.Sqrt(4 * Margin * Math.Max(below, 0))
            : (coordinate - Origin[d]) / range;
    }

    private static double EnterNearWall(
        double point, double low, double high, double bend, double origin, double lower, double upper)
    {
        double range = upper - lower;
        double inside = point < low ? low + (low - point) : point > high ? high - (point - high) : point;
        double above = inside - low, below = high - inside;
        return above < bend ? lower + range * (above * above * (0.25 / Margin))
            : below < bend ? upper - range * (below * below * (0.25 / Margin))
            : origin + range * inside;
    }
}
