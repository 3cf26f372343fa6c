namespace SwarmGen.Objectives;

/// <summary>Griewank's term of Rosenbrock's term, for each pair of neighbours around a ring.</summary>
[Objective]
internal readonly partial struct GriewankRosenbrock
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        double previous = z[^1];
        foreach (double value in z)
        {
            double valley = Rosenbrock.Term(previous + 1, value + 1);
            sum += valley * valley * (1.0 / 4000) - SwarmMath.Cos(valley) + 1;
            previous = value;
        }

        return sum;
    }
}
