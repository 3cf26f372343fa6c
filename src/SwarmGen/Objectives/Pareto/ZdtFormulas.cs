namespace SwarmGen.Objectives;

/// <summary>The first variable says where along the front a point is, and the rest give g, which is 1 on it.</summary>
internal static class ZdtFormulas
{
    public static void Evaluate(int function, ReadOnlySpan<double> x, Span<double> f)
    {
        double sum = 0;
        foreach (double value in x[1..])
        {
            sum += function == 4 ? 10 + value * value - 10 * SwarmMath.Cos(4 * Math.PI * value) : value;
        }

        double mean = sum / (x.Length - 1);
        double g = function == 4 ? 1 + sum : 1 + 9 * (function == 6 ? Math.Sqrt(Math.Sqrt(mean)) : mean);
        double first = x[0];
        if (function == 6)
        {
            double sine = SwarmMath.Sin(6 * Math.PI * first);
            double cube = sine * sine * sine;
            first = 1 - SwarmMath.Exp(-4 * first) * cube * cube;
        }

        double ratio = first / g;
        double drop = function is 2 or 6 ? ratio * ratio : Math.Sqrt(ratio);
        f[0] = first;
        f[1] = g * (1 - (function == 3 ? drop + ratio * SwarmMath.Sin(10 * Math.PI * first) : drop));
    }
}
