using SwarmGen;

// A decay, with one reading that is far off. Least absolute deviations pay it no heed.
double[] time = [0, 1, 2, 3, 4, 5, 6, 7];
double[] measured = [80.0, 39.7, 19.7, 9.8, 31.0, 2.4, 1.2, 0.6];
var space = new SearchSpace(Variable.Real(0, 100).Named("amplitude"), Variable.LogScaled(1e-3, 5).Named("rate"));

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

return Math.Abs(best["rate"] - 0.7) < 0.01 ? 0 : 1;
