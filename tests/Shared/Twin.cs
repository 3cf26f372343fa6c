using SwarmGen.CompilerServices;

namespace SwarmGen.Testing;

/// <summary>Calls an objective's SIMD twin directly. Widths that the CPU lacks run in software.</summary>
internal static class Twin
{
    public const double Unwritten = -12345;

    public static int[] Widths { get; } = [8, 4, 2, 1];

    /// <summary>The points' values. Lanes past the last point are dead and hold NaN.</summary>
    public static double[] Evaluate(IObjective objective, int lanes, params IReadOnlyList<double[]> points) =>
        Run(lanes, points, objective.EvaluateTiles);

    public static double[] MeasureViolations(IObjective objective, int lanes, params IReadOnlyList<double[]> points) =>
        Run(lanes, points, objective.MeasureViolations);

    /// <summary>Each point's row of constraint values.</summary>
    public static double[][] EvaluateConstraints(
        IObjective objective, int lanes, params IReadOnlyList<double[]> points) =>
        Rows(lanes, points, objective.ConstraintTolerances.Length, objective.EvaluateConstraints);

    /// <summary>Each point's row of outputs from a delegate's twin. All start as <see cref="Unwritten"/>.</summary>
    public static double[][] Evaluate(
        DelegateTwin twin, int lanes, IReadOnlyList<double[]> points, int outputs = 1, double[]? arguments = null) =>
        Rows(lanes, points, outputs, twin.EvaluateTiles, arguments);

    /// <summary>Each point's row of objectives. All start as <see cref="Unwritten"/>.</summary>
    public static double[][] Evaluate(
        IMultiObjective objective, int lanes, IReadOnlyList<double[]> points, int outputs) =>
        Rows(lanes, points, outputs, objective.EvaluateTiles);

    private static double[] Run(int lanes, IReadOnlyList<double[]> points, TileAction action) =>
        [.. Rows(lanes, points, outputs: 1, action).Select(row => row[0])];

    private static double[][] Rows(
        int lanes, IReadOnlyList<double[]> points, int outputs, TileAction action, double[]? arguments = null)
    {
        int dimension = points[0].Length;
        int padded = (points.Count + lanes - 1) / lanes * lanes;
        double[] tiles = [.. Enumerable.Repeat(double.NaN, padded * dimension)];
        double[] live = new double[padded];
        double[] results = [.. Enumerable.Repeat(Unwritten, padded * outputs)];
        for (int i = 0; i < points.Count; i++)
        {
            live[i] = BitConverter.UInt64BitsToDouble(ulong.MaxValue);
            for (int d = 0; d < dimension; d++)
            {
                tiles[(i / lanes * dimension + d) * lanes + i % lanes] = points[i][d];
            }
        }

        action(new TileBatch(lanes, dimension, tiles, live, results) { Arguments = arguments });
        for (int i = points.Count; i < padded; i++)
        {
            Assert.All(Enumerable.Range(0, outputs), j => Assert.Equal(Unwritten, Output(i, j)));
        }

        return [.. points.Select((_, i) => Enumerable.Range(0, outputs).Select(j => Output(i, j)).ToArray())];

        double Output(int point, int output) => results[(point / lanes * outputs + output) * lanes + point % lanes];
    }

    private delegate void TileAction(in TileBatch batch);
}
