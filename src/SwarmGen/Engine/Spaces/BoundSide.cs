namespace SwarmGen;

/// <summary>The bound that a value sits on. A better answer may lie beyond it.</summary>
public enum BoundSide
{
    /// <summary>Neither.</summary>
    None,

    /// <summary>The variable's least value.</summary>
    Lower,

    /// <summary>The variable's greatest value.</summary>
    Upper,
}
