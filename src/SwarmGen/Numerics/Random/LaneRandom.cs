using System.ComponentModel;
using System.Runtime.CompilerServices;
using SwarmGen.Numerics.Random;

namespace SwarmGen.CompilerServices;

/// <summary>One SFC64 stream per lane, meant to live in registers. Not for use by programs.</summary>
/// <remarks>A lane whose state is zero, as in padding, draws zero uniforms for ever.</remarks>
/// <typeparam name="TLanes">The lanes type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct LaneRandom<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private readonly TLanes _increment;
    private TLanes _a;
    private TLanes _b;
    private TLanes _c;
    private TLanes _counter;

    /// <summary>Loads a tile's streams.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneRandom(ReadOnlySpan<TLanes> state)
    {
        (_counter, _c, _b, _a) = (state[3], state[2], state[1], state[0]);

        // 1 where the counter is positive, as it is in every seeded stream.
        _increment = TLanes.SubtractBits(default, _counter) >>> 63;
    }

    /// <summary>Writes the streams back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Store(Span<TLanes> state) => (state[3], state[2], state[1], state[0]) = (_counter, _c, _b, _a);

    /// <summary>Draws from [0, 1) with 52 random bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes NextUniform() => ((NextBits() >>> 12) | 1.0) - 1.0;

    /// <summary>Draws from [0, 1) in the masked lanes, and leaves the other streams where they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes NextUniform(TLanes mask)
    {
        (TLanes a, TLanes b, TLanes c, TLanes counter) = (_a, _b, _c, _counter);
        TLanes uniform = NextUniform();
        _a = TLanes.Select(mask, _a, a);
        _b = TLanes.Select(mask, _b, b);
        _c = TLanes.Select(mask, _c, c);
        _counter = TLanes.Select(mask, _counter, counter);
        return uniform;
    }

    /// <summary>Draws twice from [0, 1), with 32 random bits each, for the price of one step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NextUniforms(out TLanes first, out TLanes second) =>
        HalfWords.ToUniforms(NextBits(), out first, out second);

    /// <summary>Two such draws, each times its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NextUniforms(WeightPair<TLanes> weights, out TLanes first, out TLanes second) =>
        weights.Draw(NextBits(), out first, out second);

    /// <summary>Draws two independent standard normals for the price of one step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NextNormals(out TLanes first, out TLanes second) =>
        BoxMuller.Transform(NextBits(), out first, out second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TLanes NextBits()
    {
        TLanes result = TLanes.AddBits(TLanes.AddBits(_b, _counter), _a);
        _counter = TLanes.AddBits(_counter, _increment);
        _a = _b ^ (_b >>> 11);
        _b = TLanes.AddBits(_c, _c << 3);
        _c = TLanes.AddBits(TLanes.RotateLeft(_c, 24), result);
        return result;
    }
}
