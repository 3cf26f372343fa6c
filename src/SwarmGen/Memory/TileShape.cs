namespace SwarmGen;

/// <summary>How particles fall into tiles. Lanes past the last particle are padding.</summary>
internal readonly struct TileShape(int particles, int lanes)
{
    public int Particles { get; } = particles;

    public int Lanes { get; } = lanes;

    /// <summary>A particle's index shifted right by this is its tile.</summary>
    public int Shift { get; } = int.TrailingZeroCount(lanes);

    public int Tiles { get; } = (particles + lanes - 1) / lanes;
}
