namespace SwarmGen.Objectives;

/// <summary>
/// The HappyCat and HGBat functions, which share a slope and differ in the ridge that they raise on it.
/// </summary>
[Objective]
internal sealed partial class Ridge(bool happyCat)
{
    public static Ridge HappyCat => new(happyCat: true);

    public static Ridge HgBat => new(happyCat: false);

    public double Evaluate(ReadOnlySpan<double> z)
    {
        double squares = 0;
        double sum = 0;
        foreach (double value in z)
        {
            squares += (value - 1) * (value - 1);
            sum += value - 1;
        }

        double ridge = happyCat ? Math.Sqrt(Math.Abs(squares - z.Length)) : Math.Abs(squares * squares - sum * sum);
        return Math.Sqrt(ridge) + (0.5 * squares + sum) / z.Length + 0.5;
    }
}
