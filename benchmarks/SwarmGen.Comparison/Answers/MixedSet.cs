namespace SwarmGen.Comparison.Answers;

/// <summary>Two problems of each kind. peers/answer_problems.hpp and scipy_answer.py have the same ones.</summary>
internal static class MixedSet
{
    public static Problem[] All { get; } =
    [
        Rosenbrock(), SoftMaximum(), Ellipsoid(), Powers(), Rastrigin(), Ackley(),
        Distances(), Outliers(), Growth(), Peaks(), Spring(), HockSchittkowski71(), Gears(), MixedBowl(),
    ];

    private static Problem Rosenbrock() => Of(nameof(Rosenbrock), Kind.Smooth, 10, 5, (space, options) =>
        Swarm.Minimize(x =>
        {
            double sum = 0;
            for (int i = 0; i < x.Length - 1; i++)
            {
                sum += 100 * Square(x[i + 1] - x[i] * x[i]) + Square(x[i] - 1);
            }

            return sum;
        }, space, options));

    private static Problem SoftMaximum()
    {
        (double[] matrix, double[] offset) = (Matrix(20), Offset(20));
        return Of(nameof(SoftMaximum), Kind.Smooth, 20, 5, (space, options) => Swarm.Minimize(x =>
        {
            double sum = 0;
            for (int i = 0; i < x.Length; i++)
            {
                double z = Turned(x, i, matrix, offset);
                sum += Math.Exp(z) + Math.Exp(-z);
            }

            return Math.Log(sum / 40);
        }, space, options));
    }

    private static Problem Ellipsoid()
    {
        (double[] matrix, double[] offset) = (Matrix(10), Offset(10));
        double[] weights = Tabulate(10, i => Math.Pow(10, 6.0 * i / 9));
        return Of(nameof(Ellipsoid), Kind.IllConditioned, 10, 5, (space, options) => Swarm.Minimize(x =>
        {
            double sum = 0;
            for (int i = 0; i < x.Length; i++)
            {
                sum += weights[i] * Square(Turned(x, i, matrix, offset));
            }

            return sum;
        }, space, options));
    }

    private static Problem Powers()
    {
        (double[] matrix, double[] offset) = (Matrix(10), Offset(10));
        return Of(nameof(Powers), Kind.IllConditioned, 10, 5, (space, options) => Swarm.Minimize(x =>
        {
            double sum = 0;
            for (int i = 0; i < x.Length; i++)
            {
                sum += Math.Pow(Math.Abs(Turned(x, i, matrix, offset)), 2 + 4.0 * i / 9);
            }

            return Math.Sqrt(sum);
        }, space, options));
    }

    private static Problem Rastrigin()
    {
        double[] offset = Offset(10);
        return Of(nameof(Rastrigin), Kind.Multimodal, 10, 5, (space, options) => Swarm.Minimize(x =>
        {
            double sum = 0;
            for (int i = 0; i < x.Length; i++)
            {
                double z = x[i] - offset[i];
                sum += z * z + 10 - 10 * Math.Cos(2 * Math.PI * z);
            }

            return sum;
        }, space, options));
    }

    private static Problem Ackley()
    {
        (double[] matrix, double[] offset) = (Matrix(10), Offset(10));
        return Of(nameof(Ackley), Kind.Multimodal, 10, 32, (space, options) => Swarm.Minimize(x =>
        {
            double squares = 0;
            double waves = 0;
            for (int i = 0; i < x.Length; i++)
            {
                double z = Turned(x, i, matrix, offset);
                squares += z * z;
                waves += Math.Cos(2 * Math.PI * z);
            }

            return 20 + Math.E - 20 * Math.Exp(-0.2 * Math.Sqrt(squares / 10)) - Math.Exp(waves / 10);
        }, space, options));
    }

    private static Problem Distances()
    {
        (double[] matrix, double[] offset) = (Matrix(10), Offset(10));
        return Of(nameof(Distances), Kind.NonSmooth, 10, 5, (space, options) => Swarm.Minimize(x =>
        {
            double sum = 0;
            for (int i = 0; i < x.Length; i++)
            {
                sum += Math.Abs(Turned(x, i, matrix, offset));
            }

            return sum;
        }, space, options));
    }

    // Least absolute deviations pass through the 90 sound points, and so miss the ten outliers by 8 each.
    private static Problem Outliers()
    {
        double[] data = Tabulate(100, t => Decay([50, 0.05, 3], t) + (t % 10 == 5 ? 8 : 0));
        var box = new SearchSpace([0, 0, 0], [200, 1, 20]);
        return new(nameof(Outliers), Kind.NonSmooth, box, Minimum: 80, (space, options) => Swarm.Minimize(p =>
        {
            double sum = 0;
            for (int t = 0; t < data.Length; t++)
            {
                sum += Math.Abs(Decay(p, t) - data[t]);
            }

            return sum;
        }, space, options));
    }

    private static Problem Growth()
    {
        double[] data = Tabulate(50, t => Logistic([4, 70, 0.25, 22], t));
        var box = new SearchSpace([0, 0, 0, 0], [20, 200, 2, 50]);
        return new(nameof(Growth), Kind.Fit, box, Minimum: 0, (space, options) => Swarm.Minimize(p =>
        {
            double sum = 0;
            for (int t = 0; t < data.Length; t++)
            {
                sum += Square(Logistic(p, t) - data[t]);
            }

            return sum;
        }, space, options));
    }

    private static Problem Peaks()
    {
        double[] data = Tabulate(250, t => Spectrum([99, 0.01, 100, 67, 23, 72, 179, 18], t));
        var box = new SearchSpace([0, 0, 0, 0, 1, 0, 0, 1], [300, 0.1, 300, 250, 100, 300, 250, 100]);
        return new(nameof(Peaks), Kind.Fit, box, Minimum: 0, (space, options) => Swarm.Minimize(p =>
        {
            double sum = 0;
            for (int t = 0; t < data.Length; t++)
            {
                sum += Square(Spectrum(p, t) - data[t]);
            }

            return sum;
        }, space, options));
    }

    private static Problem Spring() => new(
        nameof(Spring),
        Kind.Constrained,
        new([0.05, 0.25, 2], [2, 1.3, 15]),
        Minimum: 0.012665233,
        (space, options) => Swarm.Minimize(x => (x[2] + 2) * x[1] * x[0] * x[0], space, options))
    {
        Constraints =
        [
            Constraint.Inequality(x => 1 - x[1] * x[1] * x[1] * x[2] / (71_785 * Square(Square(x[0])))),
            Constraint.Inequality(x =>
                (4 * x[1] - x[0]) * x[1] / (12_566 * x[0] * x[0] * x[0] * (x[1] - x[0]))
                + 1 / (5108 * x[0] * x[0]) - 1),
            Constraint.Inequality(x => 1 - 140.45 * x[0] / (x[1] * x[1] * x[2])),
            Constraint.Inequality(x => (x[0] + x[1]) / 1.5 - 1),
        ],
    };

    private static Problem HockSchittkowski71() => new(
        nameof(HockSchittkowski71),
        Kind.Constrained,
        SearchSpace.Uniform(4, 1, 5),
        Minimum: 17.0140173,
        (space, options) => Swarm.Minimize(x => x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2], space, options))
    {
        Constraints =
        [
            Constraint.Equality(x => x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3] - 40),
            Constraint.Inequality(x => 25 - x[0] * x[1] * x[2] * x[3]),
        ],
    };

    // Sandgren's gear train: four counts of teeth, and the error of their ratio in millionths.
    private static Problem Gears() => new(
        nameof(Gears),
        Kind.Integer,
        new([.. Enumerable.Repeat(Variable.Integer(12, 60), 4)]),
        Minimum: 1e6 * Math.Abs(1 / 6.931 - 16.0 * 19 / (43 * 49)),
        (space, options) =>
            Swarm.Minimize(x => 1e6 * Math.Abs(1 / 6.931 - x[0] * x[1] / (x[2] * x[3])), space, options))
    {
        Integers = 4,
    };

    private static Problem MixedBowl()
    {
        (double[] matrix, double[] offset) = (Matrix(10), Tabulate(10, i => 7 * i % 11 - 5));
        var box = new SearchSpace(
            [.. Enumerable.Repeat(Variable.Integer(-20, 20), 5), .. Enumerable.Repeat(Variable.Real(-20, 20), 5)]);
        return new(nameof(MixedBowl), Kind.Integer, box, Minimum: 0, (space, options) => Swarm.Minimize(x =>
        {
            double sum = 0;
            for (int i = 0; i < x.Length; i++)
            {
                sum += Square((i + 1) * Turned(x, i, matrix, offset));
            }

            return sum;
        }, space, options))
        {
            Integers = 5,
        };
    }

    private static Problem Of(
        string name, Kind kind, int variables, double bound, Func<SearchSpace, SwarmOptions, Solution> solve) =>
        new(name, kind, SearchSpace.Uniform(variables, -bound, bound), Minimum: 0, solve);

    private static double Decay(ReadOnlySpan<double> p, double t) => p[0] * Math.Exp(-p[1] * t) + p[2];

    private static double Logistic(ReadOnlySpan<double> p, double t) => p[0] + p[1] / (1 + Math.Exp(p[2] * (p[3] - t)));

    private static double Spectrum(ReadOnlySpan<double> p, double t) => p[0] * Math.Exp(-p[1] * t)
        + p[2] * Math.Exp(-Square((t - p[3]) / p[4]))
        + p[5] * Math.Exp(-Square((t - p[6]) / p[7]));

    private static double Turned(ReadOnlySpan<double> x, int row, double[] matrix, double[] offset)
    {
        double sum = 0;
        for (int j = 0; j < x.Length; j++)
        {
            sum += matrix[row * x.Length + j] * (x[j] - offset[j]);
        }

        return sum;
    }

    private static double Square(double value) => value * value;

    /// <summary>The cosine transform of type IV, which is orthogonal and couples every variable.</summary>
    private static double[] Matrix(int n) =>
        Tabulate(n * n, k => Math.Sqrt(2.0 / n) * Math.Cos(Math.PI / n * (k / n + 0.5) * (k % n + 0.5)));

    private static double[] Offset(int n) => Tabulate(n, i => 2 * Math.Sin(3 * i + 1));

    private static double[] Tabulate(int count, Func<int, double> formula) =>
        [.. Enumerable.Range(0, count).Select(formula)];
}
