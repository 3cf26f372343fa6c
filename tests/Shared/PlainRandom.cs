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

/// <summary>xoshiro256++ (Blackman and Vigna), written plainly as a reference.</summary>
internal sealed class PlainXoshiro(ulong a, ulong b, ulong c, ulong d)
{
    public PlainXoshiro(PlainSplitMix seeder)
        : this(seeder.Next(), seeder.Next(), seeder.Next(), seeder.Next())
    {
    }

    public ulong Next()
    {
        ulong output = a + ulong.RotateLeft(a + d, 23);
        (a, b, c, d) = (a ^ b ^ d, a ^ b ^ c, a ^ c ^ (b << 17), ulong.RotateLeft(b ^ d, 45));
        return output;
    }
}
