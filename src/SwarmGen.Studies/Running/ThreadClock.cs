using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SwarmGen.Studies.Running;

/// <summary>The thread's processor time on Linux, which leaves out waits for a core; elsewhere, wall time.</summary>
internal static class ThreadClock
{
    private const int ThreadCpuTimeId = 3;

    public static double Seconds() => OperatingSystem.IsLinux() && GetTime(ThreadCpuTimeId, out TimeSpec time) == 0
        ? time.Seconds + time.Nanoseconds * 1e-9
        : Stopwatch.GetElapsedTime(0).TotalSeconds;

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetTime(int clock, out TimeSpec time);

    private readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
}
