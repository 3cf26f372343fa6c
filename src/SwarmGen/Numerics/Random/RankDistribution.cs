using System.Runtime.CompilerServices;

namespace SwarmGen;

/// <summary>Ranks from 0 to n - 1, of which k has the weight exp(-bias k / n).</summary>
internal readonly struct RankDistribution(int count, double bias)
{
    // Below this the weights are equal to within the draws' resolution, and the inverse would lose its digits.
    private const double LeastBias = 1e-7;

    private readonly double _mass = bias > LeastBias ? 1 - SwarmMath.Exp(-bias) : 0;
    private readonly double _scale = -count / bias;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Draw(ref RandomStream random) => _mass == 0
        ? random.NextInt(count)
        : Math.Min(count - 1, (int)(_scale * SwarmMath.Log(1 - _mass * random.NextUniform())));
}
