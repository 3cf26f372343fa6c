namespace SwarmGen.Algorithms;

/// <summary>The channels that <see cref="DcpsoAbs"/> searches in.</summary>
public enum DcpsoChannels
{
    /// <summary>Both, with more turns for the G channel as the budget is spent.</summary>
    Both,

    /// <summary>Only the non-G channel, which follows the exemplar alone.</summary>
    NonGlobalOnly,

    /// <summary>Only the G channel, which follows the exemplar and the global best.</summary>
    GlobalOnly,
}
