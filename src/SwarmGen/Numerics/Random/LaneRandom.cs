using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SwarmGen.CompilerServices;

/// <summary>One xoshiro256++ stream per lane, meant to live in registers. Not for use by programs.</summary>
/// <remarks>A lane whose state is zero, as in padding, draws zero uniforms for ever.</remarks>
/// <typeparam name="TLanes">The lanes type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct LaneRandom<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private TLanes _s0;
    private TLanes _s1;
    private TLanes _s2;
    private TLanes _s3;

    /// <summary>Loads a tile's streams.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneRandom(ReadOnlySpan<TLanes> state) => (_s3, _s2, _s1, _s0) = (state[3], state[2], state[1], state[0]);

    /// <summary>Writes the streams back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Store(Span<TLanes> state) => (state[3], state[2], state[1], state[0]) = (_s3, _s2, _s1, _s0);

    /// <summary>Draws from [0, 1) with 52 random bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes NextUniform() => ((NextBits() >>> 12) | 1.0) - 1.0;

    /// <summary>Draws from [0, 1) in the masked lanes, and leaves the other streams where they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes NextUniform(TLanes mask)
    {
        (TLanes s0, TLanes s1, TLanes s2, TLanes s3) = (_s0, _s1, _s2, _s3);
        TLanes uniform = NextUniform();
        _s0 = TLanes.Select(mask, _s0, s0);
        _s1 = TLanes.Select(mask, _s1, s1);
        _s2 = TLanes.Select(mask, _s2, s2);
        _s3 = TLanes.Select(mask, _s3, s3);
        return uniform;
    }

    /// <summary>Draws twice from [0, 1), with 32 random bits each, for the price of one step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NextUniforms(out TLanes first, out TLanes second) => HalfWords.ToUniforms(NextBits(), out first, out second);

    /// <summary>Draws two independent standard normals for the price of one step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NextNormals(out TLanes first, out TLanes second) => BoxMuller.Transform(NextBits(), out first, out second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TLanes NextBits()
    {
        TLanes result = TLanes.AddBits(TLanes.RotateLeft(TLanes.AddBits(_s0, _s3), 23), _s0);
        TLanes odd = _s1 ^ _s3;
        TLanes even = _s0 ^ _s2;
        _s2 = even ^ (_s1 << 17);
        _s1 ^= even;
        _s0 ^= odd;
        _s3 = TLanes.RotateLeft(odd, 45);
        return result;
    }
}
