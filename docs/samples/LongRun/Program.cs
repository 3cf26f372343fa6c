using SwarmGen;
using SwarmGen.Algorithms;

// A run that survives being killed: start it again with the same file, and it goes on to the same answer.
string path = args.Length > 0 ? args[0] : Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.swarm");
var space = SearchSpace.Uniform(30, -5, 5);
var options = new SwarmOptions { Seed = 7, MaxGenerations = 5000 };

using var swarm = new Pso(space, options);
if (File.Exists(path))
{
    using FileStream saved = File.OpenRead(path);
    swarm.Load(saved);
}

while (swarm.MinimizeFor(new Ripples(), TimeSpan.FromMilliseconds(5)).StopReason == StopReason.Paused)
{
    using (FileStream draft = File.Create(path + ".new"))
    {
        swarm.Save(draft);
        draft.Flush(flushToDisk: true);
    }

    File.Move(path + ".new", path, overwrite: true); // a crash cannot leave half a checkpoint
}

File.Delete(path);
Console.WriteLine($"Best value {swarm.BestValue:R} (bits {BitConverter.DoubleToUInt64Bits(swarm.BestValue):X16})");
Console.WriteLine($"At {string.Join(' ', swarm.BestPosition.ToArray())}");

using var unbroken = new Pso(space, options);
return unbroken.Minimize(new Ripples()) == swarm.Result ? 0 : 1;

[Objective]
public readonly partial struct Ripples
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += Math.Log(1 + Math.Pow(Math.Abs(value - 1), 1.5)) + Math.Exp(Math.Cos(9 * value));
        }

        return sum;
    }
}
