using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>
/// Each particle's coordinates, dealt anew every cycle into pairs, one for each generation (eqs. 5 and 6, with
/// MAXP = 1). The last set takes all that remain.
/// </summary>
internal sealed class CoordinateSets
{
    private readonly StateArray<int> _orders = new();

    /// <summary>χ, the number of sets.</summary>
    public static int Count(int dimension) => Math.Max(1, dimension / 2);

    /// <summary>The part of each particle's order that this generation works on.</summary>
    public static Range Turn(SwarmState state)
    {
        int count = Count(state.Dimension);
        int set = (int)((state.Generation - 1) % count);
        return (2 * set)..(set == count - 1 ? state.Dimension : 2 * set + 2);
    }

    public void Allocate(SwarmState state) => state.Allocate(_orders, state.ParticleCount * state.Dimension);

    public void Start(SwarmState state)
    {
        for (int particle = 0; particle < state.ParticleCount; particle++)
        {
            Span<int> order = Order(state, particle);
            for (int d = 0; d < order.Length; d++)
            {
                order[d] = d;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shuffle(SwarmState state)
    {
        for (int particle = 0; particle < state.ParticleCount; particle++)
        {
            state.RandomOf(state.SubSwarmOf(particle)).Shuffle(Order(state, particle));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Order(SwarmState state, int particle) =>
        _orders.Span.Slice(particle * state.Dimension, state.Dimension);
}
