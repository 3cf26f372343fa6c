namespace SwarmGen.Objectives;

/// <summary>√Σ |zᵢ|^pᵢ, where p rises evenly from 2 to 6.</summary>
[Objective]
internal sealed partial class RisingPowers(int length)
{
    private readonly double[] _exponents = [.. Enumerable.Range(0, length).Select(i => 2 + 4.0 * i / (length - 1))];

    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        for (int i = 0; i < z.Length; i++)
        {
            sum += SwarmMath.Pow(Math.Abs(z[i]), _exponents[i]);
        }

        return Math.Sqrt(sum);
    }
}
