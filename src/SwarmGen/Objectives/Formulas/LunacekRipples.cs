namespace SwarmGen.Objectives;

/// <summary>10·Σ (1 − cos 2πzᵢ): the part of <see cref="Lunacek"/> that is rotated.</summary>
[Objective]
internal readonly partial struct LunacekRipples
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        foreach (double value in z)
        {
            sum += Ripple.At(value);
        }

        return 20 * sum;
    }
}
