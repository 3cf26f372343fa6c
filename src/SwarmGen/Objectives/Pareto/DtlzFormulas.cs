namespace SwarmGen.Objectives;

/// <summary>
/// One variable fewer than the objectives says where on the front a point is, and the rest give g, its distance.
/// </summary>
internal static class DtlzFormulas
{
    public static void Evaluate(int function, ReadOnlySpan<double> x, Span<double> f)
    {
        int last = f.Length - 1;
        double g = Distance(function, x[last..]);
        if (function == 7)
        {
            Patches(x[..last], g, f);
            return;
        }

        // Each variable splits what the earlier ones have left between one objective and those before it.
        double left = function == 1 ? 0.5 * (1 + g) : 1 + g;
        for (int i = 0; i < last; i++)
        {
            double share = function == 4 ? SwarmMath.Pow(x[i], 100)
                : function is 5 or 6 && i > 0 ? (1 + 2 * g * x[i]) / (2 * (1 + g))
                : x[i];
            f[last - i] = left * (function == 1 ? 1 - share : SwarmMath.Sin(Math.PI / 2 * share));
            left *= function == 1 ? share : SwarmMath.Cos(Math.PI / 2 * share);
        }

        f[0] = left;
    }

    private static double Distance(int function, ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            double offset = value - 0.5;
            sum += function is 1 or 3 ? 100 * (1 + offset * offset - SwarmMath.Cos(20 * Math.PI * offset))
                : function == 6 ? SwarmMath.Pow(value, 0.1)
                : function == 7 ? value
                : offset * offset;
        }

        return function == 7 ? 1 + 9 * sum / x.Length : sum;
    }

    private static void Patches(ReadOnlySpan<double> x, double g, Span<double> f)
    {
        double rest = (1 + g) * f.Length;
        for (int i = 0; i < x.Length; i++)
        {
            f[i] = x[i];
            rest -= x[i] * (1 + SwarmMath.Sin(3 * Math.PI * x[i]));
        }

        f[x.Length] = rest;
    }
}
