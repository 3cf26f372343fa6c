namespace SwarmGen.Objectives;

/// <summary>√Σ |zᵢ|^pᵢ, where p rises from 2 to 6.</summary>
[Objective]
internal readonly partial struct DifferentPowers
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        for (int i = 0; i < z.Length; i++)
        {
            double power = z[i] * z[i];

            // The organisers' code divides integers here, so every exponent is whole.
            for (int extra = 4 * i / (z.Length - 1); extra > 0; extra--)
            {
                power *= Math.Abs(z[i]);
            }

            sum += power;
        }

        return Math.Sqrt(sum);
    }
}
