using System.Diagnostics;
using System.Runtime;
using SwarmGen;
using SwarmGen.Algorithms;

// An arm follows a target around a circle for one second, with a new solve every millisecond.
const int Frames = 1000;
double[] links = [1.0, 0.9, 0.8, 0.6, 0.4, 0.3];
double[] misses = new double[Frames];
double targetX = 2, targetY = 2;
long start = 0, bytes = 0, methods = 0;

Func<ReadOnlySpan<double>, double> miss = angles =>
{
    double x = 0, y = 0, heading = 0;
    for (int i = 0; i < links.Length; i++)
    {
        heading += angles[i];
        x += links[i] * Math.Cos(heading);
        y += links[i] * Math.Sin(heading);
    }

    return (x - targetX) * (x - targetX) + (y - targetY) * (y - targetY);
};

var options = new SwarmOptions { Particles = 32, KeepDeadlines = true };
using var swarm = new Pso(SearchSpace.Uniform(6, -Math.PI, Math.PI), options);
swarm.Warm(miss);
swarm.Minimize(miss); // finds a first pose

start = Stopwatch.GetTimestamp();
for (int frame = 0; frame < Frames; frame++)
{
    var (sin, cos) = Math.SinCos(Math.Tau * frame / Frames);
    (targetX, targetY) = (1.5 + 0.5 * cos, 2 + 0.5 * sin);
    TimeSpan timeLeft = WaitForFrame(frame);
    Count(-1);

    swarm.Track(spread: 0.005); // the objective has changed, a little
    swarm.SetBudget(maxGenerations: 40, timeLimit: timeLeft);
    RunResult result = swarm.Minimize(miss);
    ReadOnlySpan<double> pose = swarm.BestPosition; // if result.IsStale, the last tick's

    Count(+1);
    misses[frame] = Math.Sqrt(result.Value);
}

int late = misses.Count(double.IsInfinity);
double[] sorted = [.. misses.Where(double.IsFinite).Order()];
double median = sorted.ElementAtOrDefault(sorted.Length / 2);
Console.WriteLine($"{Frames} frames at 1 kHz, {late} of them too late to score: median miss {median:0.0e0}");
Console.WriteLine($"{methods} methods compiled and {bytes} bytes allocated");
return median < 1e-1 && methods == 0 && bytes == 0 ? 0 : 1;

// The solve may use the first half of each frame.
TimeSpan WaitForFrame(int frame)
{
    while (Stopwatch.GetElapsedTime(start).TotalMilliseconds < frame)
    {
        Thread.SpinWait(20);
    }

    return TimeSpan.FromMilliseconds(frame + 0.5) - Stopwatch.GetElapsedTime(start);
}

void Count(int sign)
{
    methods += sign * JitInfo.GetCompiledMethodCount(currentThread: true);
    bytes += sign * GC.GetAllocatedBytesForCurrentThread();
}
