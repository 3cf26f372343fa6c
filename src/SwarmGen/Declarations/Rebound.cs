namespace SwarmGen;

/// <summary>What becomes of a coordinate's velocity when its position is repaired.</summary>
public enum Rebound
{
    /// <summary>What suits the <see cref="Repair"/>.</summary>
    Default,

    /// <summary>It stays as it is.</summary>
    Keep,

    /// <summary>It changes sign.</summary>
    Reverse,

    /// <summary>It becomes zero.</summary>
    Zero,
}
