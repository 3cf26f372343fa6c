namespace SwarmGen.Objectives;

/// <summary><see cref="Rosenbrock"/> with its optimum moved to the origin.</summary>
[Objective]
internal readonly partial struct CenteredRosenbrock
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        for (int i = 1; i < z.Length; i++)
        {
            sum += Rosenbrock.Term(z[i - 1] + 1, z[i] + 1);
        }

        return sum;
    }
}
