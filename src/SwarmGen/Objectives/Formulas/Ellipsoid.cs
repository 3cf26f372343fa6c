namespace SwarmGen.Objectives;

/// <summary>Σ wᵢ·zᵢ²: the elliptic, bent cigar and discus functions.</summary>
[Objective]
internal sealed partial class Ellipsoid(double[] weights)
{
    public static Ellipsoid Elliptic(int length, double decades = 6) =>
        Create(length, i => SwarmMath.Pow(10, decades * i / (length - 1)));

    public static Ellipsoid BentCigar(int length) => Create(length, i => i == 0 ? 1 : 1e6);

    public static Ellipsoid Discus(int length) => Create(length, i => i == 0 ? 1e6 : 1);

    public double Evaluate(ReadOnlySpan<double> z)
    {
        double sum = 0;
        for (int i = 0; i < z.Length; i++)
        {
            sum += weights[i] * z[i] * z[i];
        }

        return sum;
    }

    private static Ellipsoid Create(int length, Func<int, double> weight) =>
        new([.. Enumerable.Range(0, length).Select(weight)]);
}
