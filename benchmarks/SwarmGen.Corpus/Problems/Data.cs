namespace SwarmGen.Corpus.Problems;

/// <summary>Made-up data, the same on every run.</summary>
internal static class Data
{
    public static double[] Grid(int count, double first, double last) =>
        [.. Enumerable.Range(0, count).Select(i => first + (last - first) * i / (count - 1))];

    public static double[] Uniform(int count, double least, double most)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => least + (most - least) * random.NextDouble())];
    }

    public static double[][] Rows(int rows, int columns, double least, double most) =>
        [.. Uniform(rows * columns, least, most).Chunk(columns)];

    public static double[,] Covariance(int size) => Pairs(Rows(size, size, -0.1, 0.1), Dot);

    public static double[,] Distances(int size) =>
        Pairs(Rows(size, 2, 0, 100), (a, b) => double.Hypot(a[0] - b[0], a[1] - b[1]));

    private static double Dot(double[] left, double[] right) => left.Zip(right, (a, b) => a * b).Sum();

    private static double[,] Pairs(double[][] rows, Func<double[], double[], double> measure)
    {
        double[,] table = new double[rows.Length, rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            for (int j = 0; j < rows.Length; j++)
            {
                table[i, j] = measure(rows[i], rows[j]);
            }
        }

        return table;
    }
}
