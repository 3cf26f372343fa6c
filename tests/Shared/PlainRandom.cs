namespace SwarmGen.Testing;

/// <summary>SplitMix64 (Steele, Lea and Flood), written plainly as a reference.</summary>
internal sealed class PlainSplitMix(ulong state)
{
    public ulong Next()
    {
        state += 0x9E3779B97F4A7C15;
        ulong mixed = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}

/// <summary>SFC64 (Doty-Humphrey), written plainly as a reference.</summary>
internal sealed class PlainSfc(ulong a, ulong b, ulong c)
{
    private ulong _counter = 1;

    public PlainSfc(PlainSplitMix seeder)
        : this(seeder.Next(), seeder.Next(), seeder.Next())
    {
    }

    public ulong Next()
    {
        ulong output = a + b + _counter++;
        (a, b, c) = (b ^ (b >> 11), 9 * c, ((c << 24) | (c >> 40)) + output);
        return output;
    }
}
