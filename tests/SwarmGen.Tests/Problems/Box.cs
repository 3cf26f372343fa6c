namespace SwarmGen.Problems;

/// <summary>The bounds of a problem's variables.</summary>
public sealed record Box(double[] Lower, double[] Upper)
{
    public static Box Uniform(int dimension, double lower, double upper) =>
        new([.. Enumerable.Repeat(lower, dimension)], [.. Enumerable.Repeat(upper, dimension)]);

    public double[] Sample(Random random) =>
        [.. Lower.Zip(Upper, (low, high) => low + (high - low) * random.NextDouble())];
}
