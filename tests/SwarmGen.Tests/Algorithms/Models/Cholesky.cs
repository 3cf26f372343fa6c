namespace SwarmGen.Tests.Algorithms.Models;

internal static class Cholesky
{
    /// <summary>The lower triangle L with L Lᵀ equal to a matrix, as the textbooks find it.</summary>
    public static double[,] Of(double[,] matrix)
    {
        int size = matrix.GetLength(0);
        double[,] factor = new double[size, size];
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double rest = matrix[i, j] - Enumerable.Range(0, j).Sum(k => factor[i, k] * factor[j, k]);
                factor[i, j] = i == j ? Math.Sqrt(rest) : rest / factor[j, j];
            }
        }

        return factor;
    }
}
