namespace SwarmGen.Corpus;

/// <summary>The same code under <c>[Objective]</c> and as a lambda, from the cheapest to a long simulation.</summary>
internal static partial class Declared
{
    public static Race[] Races()
    {
        double[] time = Problems.Data.Grid(40, 0, 5), measured = Problems.Data.Uniform(40, 0, 1);
        double centre = 1.5, weight = 2, step = 0.02;
        var space = SearchSpace.Uniform(3, 0, 5);
        return
        [
            new(
                nameof(Bowl),
                space,
                swarm => swarm.Minimize(new Bowl(centre, weight)),
                swarm => swarm.Minimize(x => Bowl.Of(x, centre, weight))),
            new(
                nameof(Decay),
                space,
                swarm => swarm.Minimize(new Decay(time, measured)),
                swarm => swarm.Minimize(x => Decay.Of(x, time, measured))),
            new(
                nameof(Spring),
                space,
                swarm => swarm.Minimize(new Spring(step)),
                swarm => swarm.Minimize(x => Spring.Of(x, step))),
        ];
    }

    [Objective]
    internal readonly partial struct Bowl(double centre, double weight)
    {
        public static double Of(ReadOnlySpan<double> x, double centre, double weight) =>
            weight * (x[0] - centre) * (x[0] - centre) + x[1] * x[1] + x[2] * x[2];

        public double Evaluate(ReadOnlySpan<double> x) => Of(x, centre, weight);
    }

    [Objective]
    internal readonly partial struct Decay(double[] time, double[] measured)
    {
        public static double Of(ReadOnlySpan<double> x, double[] time, double[] measured)
        {
            double sum = 0;
            for (int i = 0; i < time.Length; i++)
            {
                sum += Math.Abs(measured[i] - x[0] * Math.Exp(-x[1] * time[i]) - x[2]);
            }

            return sum;
        }

        public double Evaluate(ReadOnlySpan<double> x) => Of(x, time, measured);
    }

    [Objective]
    internal readonly partial struct Spring(double step)
    {
        public static double Of(ReadOnlySpan<double> x, double step)
        {
            double position = 1, velocity = 0, cost = 0;
            for (int i = 0; i < 200; i++)
            {
                velocity -= (x[0] * position + x[1] * velocity + x[2] * position * position * position) * step;
                position += velocity * step;
                cost += position * position;
            }

            return cost;
        }

        public double Evaluate(ReadOnlySpan<double> x) => Of(x, step);
    }
}
