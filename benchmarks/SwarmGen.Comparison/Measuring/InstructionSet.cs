using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SwarmGen.Comparison;

/// <summary>A set of SIMD instructions, and how to hold .NET, GCC and NumPy to it.</summary>
internal sealed record InstructionSet(string Name, string[] CompilerFlags, Dictionary<string, string> Environment)
{
    private static readonly InstructionSet Avx2Alone = new("AVX2", ["-march=native", "-mno-avx512f"], new()
    {
        ["DOTNET_EnableAVX512"] = "0",
        ["NPY_DISABLE_CPU_FEATURES"] = "AVX512F AVX512CD AVX512_SKX AVX512_CLX AVX512_CNL AVX512_ICL",
    });

    /// <summary>The widest set that this process uses.</summary>
    public static InstructionSet Current { get; } =
        Vector512.IsHardwareAccelerated ? new("AVX-512", ["-march=native"], [])
        : Avx2.IsSupported ? Avx2Alone
        : new(Vector128.IsHardwareAccelerated ? "128-bit" : "no SIMD", [], []);

    /// <summary>AVX2, for which the targets are stated, and AVX-512 too where the CPU has it.</summary>
    public static InstructionSet[] Available { get; } =
        Vector512.IsHardwareAccelerated ? [Avx2Alone, Current] : [Current];
}
