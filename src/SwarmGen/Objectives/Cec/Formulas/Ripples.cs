namespace SwarmGen.Objectives;

/// <summary>10·Σ (1 − cos 2πzᵢ): the part of <see cref="Lunacek"/> that is rotated.</summary>
[Objective]
internal readonly partial struct Ripples
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double cosines = 0;
        foreach (double value in z)
        {
            cosines += SwarmMath.CosPi(2 * value);
        }

        return 10 * (z.Length - cosines);
    }
}
