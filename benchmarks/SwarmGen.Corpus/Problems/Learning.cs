using System.Numerics;

namespace SwarmGen.Corpus.Problems;

internal static class Learning
{
    public static Problem LogisticRegression()
    {
        Example[] examples =
            [.. Data.Rows(80, 5, -2, 2).Select(row => new Example(row, row[0] + row[3] > 0.3 ? 1 : 0))];
        double penalty = 0.01;
        return new(SearchSpace.Uniform(6, -3, 3), Constraint.Inequality(w =>
        {
            double loss = 0;
            foreach (Example example in examples)
            {
                double p = Sigmoid(w[^1] + Dot<double>(w[..^1], example.Features));
                loss -= example.Label == 1 ? Math.Log(p + 1e-12) : Math.Log(1 - p + 1e-12);
            }

            return loss / examples.Length + penalty * Dot(w, w);
        }));
    }

    public static Problem SmallNetwork()
    {
        const int Inputs = 2, Hidden = 4;
        double[][] rows = Data.Rows(30, Inputs, -1, 1);
        return new(SearchSpace.Uniform(Hidden * (Inputs + 2), -3, 3), Constraint.Inequality(x =>
        {
            double[] genes = x.ToArray();
            double[][] weights = new double[Hidden][];
            for (int h = 0; h < Hidden; h++)
            {
                weights[h] = new double[Inputs + 2];
                Array.Copy(genes, h * (Inputs + 2), weights[h], 0, Inputs + 2);
            }

            double error = 0;
            foreach (double[] row in rows)
            {
                double output = 0;
                foreach (double[] unit in weights)
                {
                    output += unit[3] * Math.Tanh(unit[0] * row[0] + unit[1] * row[1] + unit[2]);
                }

                error += Math.Pow(output - row[0] * row[1], 2);
            }

            return error / rows.Length;
        }));
    }

    public static Problem KMeans()
    {
        const int Clusters = 4;
        double[][] points = Data.Rows(60, 2, 0, 10);
        return new(SearchSpace.Uniform(2 * Clusters, 0, 10), Constraint.Inequality(x =>
        {
            double[] centres = x.ToArray();
            return points.Sum(point => Enumerable.Range(0, Clusters)
                .Min(k => Math.Pow(point[0] - centres[2 * k], 2) + Math.Pow(point[1] - centres[2 * k + 1], 2)));
        }));
    }

    public static Problem GaussianMixture()
    {
        double[] samples = [.. Data.Uniform(80, -1, 1).Select((noise, i) => noise + (i % 3 == 0 ? 4 : 0))];
        Func<double, double, double, double> density = (value, mean, sigma) =>
            Math.Exp(-0.5 * Math.Pow((value - mean) / sigma, 2)) / (sigma * Math.Sqrt(2 * Math.PI));
        return new(new SearchSpace([0.05, -2, 0.2, -2, 0.2], [0.95, 6, 3, 6, 3]), Constraint.Inequality(p =>
        {
            double likelihood = 0;
            foreach (double sample in samples)
            {
                likelihood += Math.Log(p[0] * density(sample, p[1], p[2]) + (1 - p[0]) * density(sample, p[3], p[4]));
            }

            return -likelihood;
        }));
    }

    public static Problem HoltWinters()
    {
        const int Season = 12;
        double[] sales =
            [.. Data.Uniform(96, -2, 2).Select((noise, t) => 50 + t / 4.0 + 9 * Math.Sin(t * Math.PI / 6) + noise)];
        return new(SearchSpace.Uniform(3, 0, 1), Constraint.Inequality(p =>
        {
            double level = sales.Take(Season).Average(), trend = 0, error = 0;
            double[] seasonal = new double[Season];
            for (int t = 0; t < Season; t++)
            {
                seasonal[t] = sales[t] - level;
            }

            for (int t = Season; t < sales.Length; t++)
            {
                error += Math.Abs(sales[t] - (level + trend + seasonal[t % Season])) / sales[t];
                double previous = level;
                level = p[0] * (sales[t] - seasonal[t % Season]) + (1 - p[0]) * (level + trend);
                trend = p[1] * (level - previous) + (1 - p[1]) * trend;
                seasonal[t % Season] = p[2] * (sales[t] - level) + (1 - p[2]) * seasonal[t % Season];
            }

            return 100 * error / (sales.Length - Season);
        }));
    }

    public static Problem EnsembleF1()
    {
        double[][] votes = Data.Rows(120, 3, 0, 1);
        bool[] isPositive = [.. votes.Select((row, i) => row[0] + row[1] > 1.1 ^ i % 11 == 0)];
        return new(SearchSpace.Uniform(4, 0, 1), Constraint.Inequality(p =>
        {
            int hits = 0, falseAlarms = 0, misses = 0;
            for (int i = 0; i < votes.Length; i++)
            {
                bool predicted = p[0] * votes[i][0] + p[1] * votes[i][1] + p[2] * votes[i][2] > p[3];
                switch (predicted, isPositive[i])
                {
                    case (true, true): hits++; break;
                    case (true, false): falseAlarms++; break;
                    case (false, true): misses++; break;
                }
            }

            return hits == 0 ? 1 : 1 - 2.0 * hits / (2 * hits + falseAlarms + misses);
        }));
    }

    public static Problem SoftmaxTemperature()
    {
        double[][] logits = Data.Rows(40, 4, -3, 3);
        int[] labels = [.. logits.Select((row, i) => i % 5 == 0 ? 0 : Array.IndexOf(row, row.Max()))];
        return new(SearchSpace.Uniform(4, 0.2, 5), Constraint.Inequality(x =>
        {
            double[] temperatures = x.ToArray();
            double loss = 0;
            for (int i = 0; i < logits.Length; i++)
            {
                double[] probabilities = Softmax(logits[i].Select((z, c) => z / temperatures[c]).ToArray());
                loss -= Math.Log(probabilities[labels[i]]);
            }

            return loss;
        }));
    }

    public static Problem HingeLoss()
    {
        var trainer = new LinearTrainer(Data.Rows(100, 6, -1, 1));
        return new(SearchSpace.Uniform(6, -2, 2), Constraint.Inequality(trainer.Loss));
    }

    private static double Sigmoid(double z) => 1 / (1 + Math.Exp(-z));

    private static T Dot<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right)
        where T : INumber<T>
    {
        T sum = T.Zero;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    private static double[] Softmax(double[] scores)
    {
        double largest = scores.Max();
        double[] powers = scores.Select(score => Math.Exp(score - largest)).ToArray();
        double total = powers.Sum();
        return powers.Select(power => power / total).ToArray();
    }

    internal sealed record Example(double[] Features, int Label);

    internal sealed class LinearTrainer(double[][] rows)
    {
        private readonly double[] _margins = new double[rows.Length];

        public double Loss(ReadOnlySpan<double> weights)
        {
            for (int i = 0; i < rows.Length; i++)
            {
                _margins[i] = 0;
                for (int j = 0; j < weights.Length; j++)
                {
                    _margins[i] += weights[j] * rows[i][j] * Math.Sign(rows[i][0] - rows[i][1]);
                }
            }

            return _margins.Average(margin => Math.Max(0, 1 - margin));
        }
    }
}
