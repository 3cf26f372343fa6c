namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>The full names of the types that lifted code calls.</summary>
internal static class Runtime
{
    public const string SwarmMath = "SwarmGen.SwarmMath";
    public const string LaneMath = "SwarmGen.CompilerServices.LaneMath";
    public const string LaneOps = "SwarmGen.CompilerServices.LaneOps";
    public const string LaneInt = "SwarmGen.CompilerServices.LaneInt";
    public const string LaneInt32 = "SwarmGen.CompilerServices.LaneInt32";
    public const string LaneIndex = "SwarmGen.CompilerServices.LaneIndex";
    public const string LaneFloat = "SwarmGen.CompilerServices.LaneFloat";
    public const string LaneLong = "SwarmGen.CompilerServices.LaneLong";
    public const string LaneScratch = "SwarmGen.CompilerServices.LaneScratch";
    public const string LaneMemory = "SwarmGen.CompilerServices.LaneMemory";
    public const string InnerObjective = "SwarmGen.CompilerServices.InnerObjective";
    public const string Stateless = "SwarmGen.CompilerServices.Stateless";
    public const string MethodImpl = "System.Runtime.CompilerServices.MethodImplAttribute";
    public const string MethodImplOptions = "System.Runtime.CompilerServices.MethodImplOptions";

    public static readonly string[] All =
    [
        SwarmMath, LaneMath, LaneOps, LaneInt, LaneInt32, LaneFloat, LaneLong, LaneMemory, LaneScratch, LaneIndex,
        InnerObjective, Stateless, MethodImpl, MethodImplOptions,
    ];
}
