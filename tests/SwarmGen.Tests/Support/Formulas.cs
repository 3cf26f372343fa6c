namespace SwarmGen.Tests.Support;

/// <summary>Plain functions whose minima are known on paper.</summary>
internal static class Formulas
{
    public static double Sum(ReadOnlySpan<double> x, Func<int, double, double> term)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += term(i, x[i]);
        }

        return sum;
    }

    public static double Valley(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 1; i < x.Length; i++)
        {
            sum += 100 * Square(x[i] - x[i - 1] * x[i - 1]) + Square(1 - x[i - 1]);
        }

        return sum;
    }

    /// <summary>A bowl that lies across the axes, a million times as steep one way as another.</summary>
    public static double Trough(ReadOnlySpan<double> x)
    {
        (double sum, double along) = (0, 0);
        for (int i = 0; i < x.Length; i++)
        {
            along = 0.8 * along + x[i] - 0.2 * i;
            sum += Math.Pow(1e6, i / (x.Length - 1.0)) * along * along;
        }

        return sum;
    }

    public static double Square(double value) => value * value;
}
