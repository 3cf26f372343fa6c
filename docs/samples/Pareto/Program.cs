using SwarmGen;
using SwarmGen.Algorithms;
using SwarmGen.Objectives;

// Two bars carry 100 kN. Thicker ones are stressed less, and need more steel.
var space = new SearchSpace(
    Variable.Real(5, 100).Named("left"), Variable.Real(10, 100).Named("right"), Variable.Real(1, 3).Named("height"));

ParetoFront front = Swarm.Pareto((x, f) =>
{
    double left = Math.Sqrt(16 + x[2] * x[2]), right = Math.Sqrt(1 + x[2] * x[2]);
    f[0] = (x[0] * left + x[1] * right) / 10;                        // litres of steel
    f[1] = Math.Max(200 * left / x[0], 800 * right / x[1]) / x[2];   // stress in MPa
}, 2, space);

ParetoPoint choice = front.BestCompromise();
Console.WriteLine($"{front}: {choice["height"]:F2} m high; hypervolume {front.Hypervolume(60, 180):F0}");

ParetoFunction zdt1 = Zdt.Create(1);
using var swarm = new Smpso(zdt1.Space, new SwarmOptions { Objectives = 2, MaxEvaluations = 25_000 });
swarm.Minimize(zdt1);
Console.WriteLine(swarm.GetFront());

if (args is [string path])
{
    File.WriteAllText(path, Drawing.Of(front, choice));
}
