using System.Runtime.InteropServices;

namespace SwarmGen.Comparison;

/// <summary>What the figures were measured on.</summary>
internal static class Machine
{
    private const string CpuInfo = "/proc/cpuinfo";

    public static string Description =>
        $"{Cpu}, {Environment.ProcessorCount} cores; {RuntimeInformation.OSDescription}; "
        + $"{RuntimeInformation.FrameworkDescription}.";

    private static string Cpu => Field("model name") is { } name
        ? $"{name} (family {Field("cpu family")}, model {Field("model")})"
        : Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER") ?? $"{RuntimeInformation.ProcessArchitecture}";

    private static string? Field(string name) => (File.Exists(CpuInfo) ? File.ReadLines(CpuInfo) : [])
        .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
        .FirstOrDefault(field => field[0] == name)?[1];
}
