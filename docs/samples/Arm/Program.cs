using System.Diagnostics;
using SwarmGen;

var arm = new Arm(links: [1.0, 0.9, 0.8, 0.6, 0.4, 0.3], targetX: 1.5, targetY: 2.0);
var joints = SearchSpace.Uniform(6, -Math.PI, Math.PI);
using var swarm = new ArmSwarm(joints, new SwarmOptions { Seed = 42, Target = 1e-12 });
RunResult result = swarm.Minimize(arm);

// The first solve included the JIT's work. This one is what a control loop would see.
long bytes = GC.GetAllocatedBytesForCurrentThread();
long start = Stopwatch.GetTimestamp();
swarm.Reset(seed: 43);
result = swarm.Minimize(arm);
TimeSpan time = Stopwatch.GetElapsedTime(start);
bytes = GC.GetAllocatedBytesForCurrentThread() - bytes;

IEnumerable<string> degrees = swarm.BestPosition.ToArray().Select(angle => $"{double.RadiansToDegrees(angle):F1}");
Console.WriteLine($"Angles (degrees): {string.Join(", ", degrees)}");
Console.WriteLine($"Miss:             {Math.Sqrt(result.Value):0.0e0} after {result.Evaluations} evaluations");
Console.WriteLine($"Time:             {time.TotalMicroseconds:F0} microseconds");
Console.WriteLine($"SIMD width:       {(Swarm.VectorBits > 64 ? $"{Swarm.VectorBits} bits" : "none")}");
Console.WriteLine($"Allocated:        {bytes} bytes");
return result.StopReason == StopReason.Target ? 0 : 1;

[Swarm(Particles = 32)]
[Inertia(0.6)]
[Attract(Guide.PersonalBest, 1.4)]
[Attract(Guide.GlobalBest, 1.4)]
[Boundary(Repair.Wrap)]
public sealed partial class ArmSwarm;
