namespace SwarmGen.Engine.Spaces;

/// <summary>The kinds of <see cref="Variable"/>. A checkpoint's fingerprint of the space holds these numbers.</summary>
internal enum VariableKind
{
    Real = 0,
    Integer = 1,
    Stepped = 2,
    List = 3,
    LogScaled = 4,
}
