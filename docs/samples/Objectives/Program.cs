using SwarmGen;
using SwarmGen.Algorithms;

// Readings of 40 exp(-0.7 t), one of them far off.
double[] time = [.. Enumerable.Range(0, 50).Select(i => 0.1 * i)];
double[] measured = [.. time.Select(t => 40 * Math.Exp(-0.7 * t))];
measured[20] += 25;

var space = new SearchSpace(lower: [0, 0], upper: [100, 5]);
Solution best = Swarm.Minimize(p =>
{
    double sum = 0;
    for (int i = 0; i < time.Length; i++)
    {
        sum += Math.Abs(measured[i] - p[0] * Math.Exp(-p[1] * time[i]));
    }

    return sum;
}, space);
Console.WriteLine(best);

using var swarm = new Pso(space, new SwarmOptions { MaxEvaluations = 20_000 });
swarm.Minimize(new RobustFit(time, measured));

(double amplitude, double rate) = (swarm.BestPosition[0], swarm.BestPosition[1]);
Console.WriteLine($"{amplitude:f2} exp(-{rate:f3} t)");
return best.Value < 25.001 && Math.Abs(amplitude - 40) < 0.1 && Math.Abs(rate - 0.7) < 0.01 ? 0 : 1;

[Objective]
public readonly partial struct RobustFit(double[] time, double[] measured)
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < time.Length; i++)
        {
            sum += Huber(measured[i] - x[0] * Math.Exp(-x[1] * time[i]));
        }

        return sum;
    }

    private static double Huber(double residual)
    {
        double size = Math.Abs(residual);
        return size < 1 ? size * size / 2 : size - 0.5;
    }
}
