using System.Runtime.CompilerServices;

namespace SwarmGen.Engine.Particles;

/// <summary>A <see cref="DonorAttribute.RankBias"/>, as the sizes of the tournaments that bring it about.</summary>
internal readonly struct RankBias
{
    /// <summary>The greatest strength. A draw costs about as many comparisons.</summary>
    public const double Most = 100;

    private readonly double _chanceOfOne;

    public RankBias(double strength)
    {
        Strength = strength;
        _chanceOfOne = strength / SwarmMath.ExpM1(strength);
    }

    public double Strength { get; }

    /// <summary>The Poisson distribution's quantile, with zero left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TournamentSize(double uniform)
    {
        int size = 1;
        for (double chance = _chanceOfOne; uniform >= chance && size < 3 * Most; chance *= Strength / size)
        {
            uniform -= chance;
            size++;
        }

        return size;
    }
}
