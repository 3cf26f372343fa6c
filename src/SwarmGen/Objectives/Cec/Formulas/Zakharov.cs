namespace SwarmGen.Objectives;

/// <summary>Σ zᵢ² + a² + a⁴, where a = Σ 0.5·i·zᵢ.</summary>
[Objective]
internal readonly partial struct Zakharov
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double squares = 0;
        double weighted = 0;
        for (int i = 0; i < z.Length; i++)
        {
            squares += z[i] * z[i];
            weighted += 0.5 * (i + 1) * z[i];
        }

        double square = weighted * weighted;
        return squares + square + square * square;
    }
}
