namespace SwarmGen.Benchmarks.Workloads;

/// <summary>Sphere as a user would write it.</summary>
[Objective]
public readonly partial struct UserSphere
{
    public static Func<ReadOnlySpan<double>, double> AsDelegate { get; } = x => default(UserSphere).Evaluate(x);

    public double Evaluate(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += value * value;
        }

        return sum;
    }
}

/// <summary>Rastrigin as a user would write it, with <see cref="Math.Cos"/>.</summary>
[Objective]
public readonly partial struct UserRastrigin
{
    public static Func<ReadOnlySpan<double>, double> AsDelegate { get; } = x => default(UserRastrigin).Evaluate(x);

    public double Evaluate(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += value * value - 10 * Math.Cos(2 * Math.PI * value) + 10;
        }

        return sum;
    }
}
