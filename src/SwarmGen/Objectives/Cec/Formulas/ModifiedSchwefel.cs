namespace SwarmGen.Objectives;

/// <summary>
/// <see cref="Schwefel226"/> with its optimum moved to the origin, folded back and penalised beyond ±500.
/// </summary>
[Objective]
internal readonly partial struct ModifiedSchwefel
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double penaltyWeight = 1e-4 / z.Length;
        double sum = 0;
        foreach (double value in z)
        {
            double moved = value + 420.9687462275036;
            double size = Math.Abs(moved);
            double excess = size > 500 ? size - 500 : 0;

            // The bracket is size % 500, exactly.
            double folded = size > 500 ? 500 - (size - 500 * Math.Floor(size / 500)) : size;
            double wave = Schwefel226.Wave(folded);
            sum += Schwefel226.Peak + (moved < 0 ? wave : -wave) + penaltyWeight * excess * excess;
        }

        return sum;
    }
}
