namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>How the 64 bits of a lane hold a value.</summary>
internal enum LaneKind
{
    /// <summary>They cannot.</summary>
    None,

    Double,

    /// <summary>An integer of up to 32 bits, in the upper half.</summary>
    Whole,

    /// <summary>A <c>bool</c>, as all ones or all zeros.</summary>
    Mask,

    /// <summary>A <c>float</c>, once in each half.</summary>
    Float,

    /// <summary>An integer of 64 bits, as it is.</summary>
    Bits,
}
