using System.Runtime.Intrinsics;

namespace SwarmGen.Numerics;

/// <summary>The one place that chooses the SIMD width.</summary>
internal static class Simd
{
    /// <summary>The doubles in the widest accelerated vector, or 1.</summary>
    public static int Lanes =>
        Vector512.IsHardwareAccelerated ? 8
        : Vector256.IsHardwareAccelerated ? 4
        : Vector128.IsHardwareAccelerated ? 2
        : 1;
}
