namespace SwarmGen.Objectives;

/// <summary><see cref="Ackley"/> with each angle 2π·z rounded to a double, as the organisers round it.</summary>
/// <remarks>
/// In CEC 2013 z passes 2^52, where every double is whole. An exact cosine would be 1 there, and would sink a plateau
/// into the landscape that published runs never met.
/// </remarks>
[Objective]
internal readonly partial struct RadianAckley
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        double squares = 0;
        double cosines = 0;
        foreach (double value in z)
        {
            squares += value * value;
            cosines += SwarmMath.Cos(Math.Tau * value);
        }

        return Ackley.FromMeans(squares / z.Length, cosines / z.Length);
    }
}
