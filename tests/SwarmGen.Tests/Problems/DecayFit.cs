namespace SwarmGen.Problems;

/// <summary>Least squares for <c>x[0] * exp(-x[1] * t)</c>.</summary>
[Objective]
public readonly partial struct DecayFit(double[] time, double[] measured)
{
    public static Box Box => new([0, 0], [100, 5]);

    /// <summary>A fit to exact readings of <c>amplitude * exp(-rate * t)</c>, a tenth of a time unit apart.</summary>
    public static DecayFit Of(double amplitude, double rate, int readings = 50)
    {
        double[] time = [.. Enumerable.Range(0, readings).Select(i => 0.1 * i)];
        return new DecayFit(time, [.. time.Select(t => amplitude * SwarmMath.Exp(-rate * t))]);
    }

    public double Evaluate(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < time.Length; i++)
        {
            double residual = measured[i] - x[0] * Math.Exp(-x[1] * time[i]);
            sum += residual * residual;
        }

        return sum;
    }
}
