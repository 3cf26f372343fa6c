using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.Engine.Particles;

/// <summary>
/// Draws the numbers of points: among all or the best few, and evenly or with a bias toward the better.
/// </summary>
/// <remarks>
/// The bias needs no ranking. If the size of a tournament is drawn from a Poisson distribution with the mean b, and is
/// at least 1, then rank k of n wins it with a weight of exactly exp(-b k / n).
/// </remarks>
internal ref struct Lottery
{
    // So many draws share a size of tournament, so that its loop can be predicted.
    private const int Block = 16;

    /// <summary>How many points it draws among.</summary>
    public int Count;

    /// <summary>The numbers of those points, or nothing if they are the first.</summary>
    public ReadOnlySpan<int> Members;

    public ReadOnlySpan<double> Values;
    public ReadOnlySpan<double> Violations;
    public RankBias Bias;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Draw(Span<nint> numbers, ref RandomStream stream)
    {
        DrawEvenly(numbers, ref stream);
        if (Bias.Strength > 0)
        {
            Challenge(numbers, ref stream);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void DrawEvenly(Span<nint> numbers, ref RandomStream stream)
    {
        RandomStream random = stream;
        ulong count = (uint)Count;
        foreach (ref Pair pair in MemoryMarshal.Cast<nint, Pair>(numbers))
        {
            ulong bits = random.NextBits();
            pair = new((nint)((bits >> 32) * count >> 32), (nint)((uint)bits * count >> 32));
        }

        if (numbers.Length % 2 != 0)
        {
            numbers[^1] = (nint)((random.NextBits() >> 32) * count >> 32);
        }

        stream = random;
        ReadOnlySpan<int> members = Members;
        if (!members.IsEmpty)
        {
            foreach (ref nint number in numbers)
            {
                number = members[(int)number];
            }
        }
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void Challenge(Span<nint> numbers, ref RandomStream stream)
    {
        Span<nint> challengers = stackalloc nint[Block];
        for (int start = 0; start < numbers.Length; start += Block)
        {
            Span<nint> winners = numbers.Slice(start, Math.Min(Block, numbers.Length - start));
            for (int size = Bias.TournamentSize(stream.NextUniform()); size > 1; size--)
            {
                DrawEvenly(challengers[..winners.Length], ref stream);
                KeepBetter(winners, challengers);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void KeepBetter(Span<nint> winners, ReadOnlySpan<nint> challengers)
    {
        ReadOnlySpan<double> values = Values;
        ReadOnlySpan<double> violations = Violations[..values.Length];
        challengers = challengers[..winners.Length];
        for (int i = 0; i < winners.Length; i++)
        {
            (int held, int rival) = ((int)winners[i], (int)challengers[i]);
            int loses = Score.OneIfBetter(new(values[rival], violations[rival]), new(values[held], violations[held]));
            winners[i] = held + ((rival - held) & -loses);
        }
    }

    /// <summary>The two numbers that one random word gives.</summary>
    private readonly record struct Pair(nint First, nint Second);
}
