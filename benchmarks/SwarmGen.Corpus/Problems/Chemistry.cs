namespace SwarmGen.Corpus.Problems;

internal static class Chemistry
{
    private const double GasConstant = 8.314;

    public static Problem Arrhenius()
    {
        double[] kelvin = Data.Grid(20, 300, 400);
        double[] rates = [.. kelvin.Select(t => 1e7 * Math.Exp(-5e4 / (GasConstant * t)))];
        return new(new SearchSpace([5, 1e4], [25, 1e5]), Constraint.Inequality(p =>
        {
            double factor = Math.Exp(p[0]), energy = p[1];
            return kelvin.Select(t => factor * Math.Exp(-energy / (GasConstant * t)))
                .Zip(rates, (model, rate) => (model - rate) / rate)
                .Average(error => error * error);
        }));
    }

    public static Problem ConsecutiveReactions()
    {
        double[] observed = [.. Data.Grid(30, 0.2, 6).Select(t => 1.6 * (Math.Exp(-0.3 * t) - Math.Exp(-0.8 * t)))];
        return new(SearchSpace.Uniform(2, 0.01, 3), Constraint.Inequality(p =>
        {
            double k1 = p[0], k2 = p[1];
            Func<double[], double[]> kinetics = c => [-k1 * c[0], k1 * c[0] - k2 * c[1], k2 * c[1]];
            double[] concentrations = [1, 0, 0];
            double squares = 0;
            foreach (double value in observed)
            {
                concentrations = RungeKutta(kinetics, concentrations, 0.2);
                squares += Math.Pow(concentrations[1] - value, 2);
            }

            return squares;
        }));
    }

    public static Problem MorseCluster() => new(SearchSpace.Uniform(21, -1.5, 1.5), Constraint.Inequality(x =>
    {
        double energy = 0;
        for (int i = 0; i < x.Length; i += 3)
        {
            for (int j = i + 3; j < x.Length; j += 3)
            {
                double dx = x[i] - x[j], dy = x[i + 1] - x[j + 1], dz = x[i + 2] - x[j + 2];
                double pull = Math.Exp(6 * (1 - Math.Sqrt(dx * dx + dy * dy + dz * dz)));
                energy += pull * (pull - 2);
            }
        }

        return energy;
    }));

    public static Problem SpectrumPeaks()
    {
        double[] wavelengths = Data.Grid(80, 400, 700);
        double[] absorbance = [.. wavelengths.Select(w => Math.Exp(-Math.Pow((w - 520) / 40, 2)))];
        var space = new SearchSpace([0, 400, 5, 0, 400, 5], [2, 700, 80, 2, 700, 80]);
        return new(space, Constraint.Inequality(p =>
        {
            double[] model = Spectrum(p.ToArray(), wavelengths);
            return SquaredError(model, absorbance);
        }));
    }

    public static Problem WilsonActivity()
    {
        (double Fraction, double Pressure)[] data =
            [.. Data.Grid(15, 0.05, 0.95).Select(x => (x, 30 + 55 * x - 25 * x * x))];
        var saturation = new Dictionary<string, double> { ["ethanol"] = 58.7, ["water"] = 25.0 };
        return new(SearchSpace.Uniform(2, 0.05, 2), Constraint.Inequality(lambda =>
        {
            double total = 0;
            foreach ((double x1, double pressure) in data)
            {
                double x2 = 1 - x1, s1 = x1 + lambda[0] * x2, s2 = x2 + lambda[1] * x1;
                double shared = lambda[0] / s1 - lambda[1] / s2;
                double gamma1 = Math.Exp(-Math.Log(s1) + x2 * shared), gamma2 = Math.Exp(-Math.Log(s2) - x1 * shared);
                double model = x1 * gamma1 * saturation["ethanol"] + x2 * gamma2 * saturation["water"];
                total += Math.Abs(model / pressure - 1);
            }

            return total;
        }));
    }

    public static Problem VanDerWaals()
    {
        double[] bars = Data.Grid(12, 1, 40);
        double[] litres = [.. bars.Select(p => 0.08314 * 350 / p - 0.08)];
        return new(new SearchSpace([0.5, 0.01], [5, 0.08]), Constraint.Inequality(p =>
        {
            double a = p[0], b = p[1], rt = 0.08314 * 350;
            return Enumerable.Range(0, bars.Length).Sum(i =>
            {
                double volume = Newton(
                    v => (bars[i] + a / (v * v)) * (v - b) - rt,
                    v => bars[i] - a / (v * v) + 2 * a * b / (v * v * v),
                    rt / bars[i]);
                return Math.Pow(volume / litres[i] - 1, 2);
            });
        }));
    }

    public static Problem GibbsEquilibrium()
    {
        double[] potential = [-10.02, -21.1, -37.99, -9.85, -28.65, -18.9];
        int[][] atoms = [[1, 2, 2, 0, 0, 1], [0, 0, 1, 1, 2, 1]];
        double[] supply = [2, 1];
        return new(SearchSpace.Uniform(6, 1e-6, 1), Constraint.Inequality(x =>
        {
            double[] moles = [.. x];
            double total = moles.Sum();
            double gibbs = moles.Select((n, i) => n * (potential[i] + Math.Log(n / total))).Sum();
            double imbalance =
                atoms.Select((row, e) => Math.Abs(row.Zip(moles, (k, n) => k * n).Sum() - supply[e])).Max();
            return gibbs + 100 * imbalance;
        }));
    }

    public static Problem EnzymeInhibition()
    {
        var assay = new Assay { Inhibitor = 2 };
        assay.Points.AddRange(Data.Grid(24, 0.5, 40).Select(s => new Measurement(s, 9 * s / (6 + s))));
        return new(SearchSpace.Uniform(3, 0.1, 20), Constraint.Inequality(assay.Misfit));
    }

    private static double[] RungeKutta(Func<double[], double[]> f, double[] y, double h)
    {
        double[] k1 = f(y);
        double[] k2 = f(Advance(y, k1, h / 2));
        double[] k3 = f(Advance(y, k2, h / 2));
        double[] k4 = f(Advance(y, k3, h));
        return y.Select((value, i) => value + h / 6 * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i])).ToArray();
    }

    private static double[] Advance(double[] y, double[] slope, double h) =>
        y.Zip(slope, (v, s) => v + h * s).ToArray();

    private static double[] Spectrum(double[] peaks, double[] wavelengths)
    {
        double[] result = new double[wavelengths.Length];
        for (int k = 0; k < peaks.Length; k += 3)
        {
            for (int i = 0; i < result.Length; i++)
            {
                double z = (wavelengths[i] - peaks[k + 1]) / peaks[k + 2];
                result[i] += peaks[k] * Math.Exp(-0.5 * z * z);
            }
        }

        return result;
    }

    private static double SquaredError(double[] model, double[] data, double[]? weights = null)
    {
        if (model == null || model.Length != data.Length)
        {
            throw new ArgumentException("The model and the data differ in length.", nameof(model));
        }

        double sum = 0;
        for (int i = 0; i < model.Length; i++)
        {
            sum += (weights?[i] ?? 1) * (model[i] - data[i]) * (model[i] - data[i]);
        }

        return sum;
    }

    private static double Newton(Func<double, double> f, Func<double, double> slope, double guess)
    {
        for (int i = 0; i < 20; i++)
        {
            double step = f(guess) / slope(guess);
            guess -= step;
            if (Math.Abs(step) < 1e-10)
            {
                break;
            }
        }

        return guess;
    }

    internal sealed record Measurement(double Substrate, double Rate);

    internal sealed class Assay
    {
        public List<Measurement> Points { get; } = [];

        public double Inhibitor { get; set; }

        public double Misfit(ReadOnlySpan<double> p)
        {
            (double vmax, double km, double ki) = (p[0], p[1], p[2]);
            return Points.Where(m => m.Rate > 0)
                .Sum(m => Math.Pow(m.Rate - vmax * m.Substrate / (km * (1 + Inhibitor / ki) + m.Substrate), 2));
        }
    }
}
