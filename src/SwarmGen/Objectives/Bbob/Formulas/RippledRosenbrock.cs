namespace SwarmGen.Objectives;

/// <summary>10·mean(b/4000 + 1 − cos b), where b is Rosenbrock's term of each pair of neighbours.</summary>
[Objective]
internal readonly partial struct RippledRosenbrock
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        for (int i = 1; i < z.Length; i++)
        {
            double valley = Rosenbrock.Term(z[i - 1] + 1, z[i] + 1);
            sum += valley * (1.0 / 4000) + (1 - SwarmMath.Cos(valley));
        }

        return 10 * sum / (z.Length - 1);
    }
}
