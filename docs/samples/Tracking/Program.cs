using System.Diagnostics;
using SwarmGen;
using SwarmGen.Algorithms;

// An arm follows a target around a circle for one second, with a new solve every millisecond.
const int Frames = 1000;
double[] links = [1.0, 0.9, 0.8, 0.6, 0.4, 0.3];
double[] misses = new double[Frames];

using var swarm = new Pso(SearchSpace.Uniform(6, -Math.PI, Math.PI), new SwarmOptions { Particles = 32 });
swarm.Minimize(ArmAt(0));                    // finds a first pose, and lets the JIT work before the loop
swarm.SetBudget(maxGenerations: 40, timeLimit: TimeSpan.FromMicroseconds(500));

long bytes = GC.GetAllocatedBytesForCurrentThread();
long start = Stopwatch.GetTimestamp();
for (int frame = 0; frame < Frames; frame++)
{
    swarm.Track(spread: 0.005);              // keep the swarm: the target has moved only a little
    RunResult result = swarm.Minimize(ArmAt(frame));
    misses[frame] = Math.Sqrt(result.Value); // a controller would send swarm.BestPosition to the joints
    WaitForFrame(frame + 1);
}

bytes = GC.GetAllocatedBytesForCurrentThread() - bytes;
Array.Sort(misses);
double median = misses[Frames / 2], worst = misses[^1];
Console.WriteLine(
    $"{Frames} frames at 1 kHz: median miss {median:0.0e0}, worst {worst:0.0e0}, {bytes} bytes allocated");
return median < 1e-2 ? 0 : 1;

Arm ArmAt(int frame)
{
    var (sin, cos) = Math.SinCos(Math.Tau * frame / Frames);
    return new Arm(links, targetX: 1.5 + 0.5 * cos, targetY: 2 + 0.5 * sin);
}

void WaitForFrame(int frame)
{
    while (Stopwatch.GetElapsedTime(start).TotalMilliseconds < frame)
    {
        Thread.SpinWait(20);
    }
}
