using SwarmGen;

Solution best = Swarm.Minimize(x => x[0] * x[0] + Math.Abs(x[1] - 3), SearchSpace.Uniform(2, -10, 10));
Console.WriteLine($"{best.Value:G3} at ({best.Position[0]:F4}, {best.Position[1]:F4})");

double[] time = [0, 1, 2, 3, 4, 5];
double[] measured = [.. time.Select(t => 80 * Math.Exp(-0.7 * t))];

var space = new SearchSpace(lower: [0, 0], upper: [100, 5]);
using var swarm = new MySwarm(space, new SwarmOptions { Seed = 42, MaxEvaluations = 20_000 });
RunResult result = swarm.Minimize(new DecayFit(time, measured));
ReadOnlySpan<double> fitted = swarm.BestPosition;

Console.WriteLine($"{result.Value:G3} with amplitude {fitted[0]:F2} and rate {fitted[1]:F3}");
return best.Value < 1e-6 && Math.Abs(fitted[1] - 0.7) < 1e-3 ? 0 : 1;

[Swarm(SubSwarms = 5, Particles = 30)]             // Particles is per sub-swarm
[Inertia(0.9)]
[Attract(Guide.PersonalBest, 0.5)]
[Attract(Guide.SwarmBest, 0.3, Perturb = true)]    // the guide is drawn from N(guide, Sigma)
[Attract(Guide.CenterOfBests, 0.15)]
[Stage(Until = 0.2, Sigma = 0.4)]                  // Until is the share of the budget spent
[Stage(Until = 0.4, Sigma = 0.001)]
[Stage(Until = 1.0, Sigma = 0)]
[Boundary(Repair.Reflect)]
internal sealed partial class MySwarm;

[Objective]
internal readonly partial struct DecayFit(double[] time, double[] measured)
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < time.Length; i++)
        {
            double residual = measured[i] - x[0] * Math.Exp(-x[1] * time[i]);
            sum += residual * residual;
        }

        return sum;
    }
}
