namespace SwarmGen.Corpus.Problems;

internal static class Finance
{
    public static Problem SharpeRatio()
    {
        const int Assets = 8;
        double[] expected = Data.Uniform(Assets, 0.02, 0.12);
        double[,] covariance = Data.Covariance(Assets);
        double riskFree = 0.01;
        return new(SearchSpace.Uniform(Assets, 0.001, 1), Constraint.Inequality(x =>
        {
            double[] raw = x.ToArray();
            double total = raw.Sum();
            double[] weights = raw.Select(w => w / total).ToArray();
            double mean = weights.Zip(expected, (w, r) => w * r).Sum();
            double variance = 0;
            for (int i = 0; i < Assets; i++)
            {
                for (int j = 0; j < Assets; j++)
                {
                    variance += weights[i] * weights[j] * covariance[i, j];
                }
            }

            return -(mean - riskFree) / Math.Sqrt(variance);
        }));
    }

    public static Problem NelsonSiegel()
    {
        List<YieldQuote> quotes =
            [.. Data.Grid(24, 0.25, 30).Select(t => new YieldQuote(t, 0.03 + 0.01 * Math.Log(1 + t)))];
        return new(new SearchSpace([0, -0.1, -0.1, 0.1], [0.1, 0.1, 0.1, 10]), Constraint.Inequality(p =>
        {
            var curve = new YieldCurve(p[0], p[1], p[2], p[3]);
            return quotes.Sum(q => Math.Pow(curve.Rate(q.Maturity) - q.Yield, 2));
        }));
    }

    public static Problem GarchLikelihood()
    {
        double[] returns = Data.Uniform(250, -0.03, 0.03);
        return new(new SearchSpace([1e-7, 0, 0], [1e-3, 0.5, 1]), Constraint.Inequality(p =>
        {
            double omega = p[0], alpha = p[1], beta = p[2];
            if (alpha + beta >= 1)
            {
                return 1e10;
            }

            double variance = omega / (1 - alpha - beta);
            double likelihood = 0;
            foreach (double r in returns)
            {
                likelihood += Math.Log(2 * Math.PI * variance) + r * r / variance;
                variance = omega + alpha * r * r + beta * variance;
            }

            return likelihood / 2;
        }));
    }

    public static Problem VolatilitySmile()
    {
        OptionQuote[] chain =
        [
            .. Data.Grid(20, 80, 120).Select((strike, i) =>
                new OptionQuote(i % 2 == 0 ? OptionKind.Call : OptionKind.Put, strike, 0.5, 5 + i % 3)),
        ];
        double spot = 100, rate = 0.02;
        return new(new SearchSpace([0.05, -1, 0], [0.6, 1, 2]), Constraint.Inequality(p =>
        {
            double error = 0;
            foreach (OptionQuote option in chain)
            {
                double moneyness = Math.Log(option.Strike / spot);
                double sigma = Math.Max(0.01, p[0] + p[1] * moneyness + p[2] * moneyness * moneyness);
                error += Math.Abs(BlackScholes(option, spot, rate, sigma) - option.Price);
            }

            return error / chain.Length;
        }));
    }

    public static Problem MaximumDrawdown()
    {
        double[][] returns = Data.Rows(120, 5, -0.04, 0.05);
        return new(SearchSpace.Uniform(5, 0, 0.4), Constraint.Inequality(w =>
        {
            var equity = new List<double> { 1 };
            foreach (double[] day in returns)
            {
                double gain = 0;
                for (int i = 0; i < day.Length; i++)
                {
                    gain += w[i] * day[i];
                }

                equity.Add(equity[^1] * (1 + gain));
            }

            double peak = 0, worst = 0;
            foreach (double value in equity)
            {
                peak = Math.Max(peak, value);
                worst = Math.Max(worst, 1 - value / peak);
            }

            return worst - 0.5 * (equity[^1] - 1);
        }));
    }

    public static Problem ExpectedShortfall()
    {
        double[][] scenarios = Data.Rows(60, 4, -0.08, 0.09);
        return new(SearchSpace.Uniform(4, 0, 1), Constraint.Inequality(x =>
        {
            double[] w = x.ToArray();
            double[] losses = scenarios.Select(s => -s.Zip(w, (r, weight) => r * weight).Sum()).ToArray();
            Array.Sort(losses);
            return losses.Skip(54).Average() + 10 * Math.Abs(w.Sum() - 1);
        }));
    }

    public static Problem MovingAverageStrategy()
    {
        double[] prices = [.. Data.Uniform(300, -1, 1).Select((noise, day) => 100 + 8 * Math.Sin(day / 15.0) + noise)];
        return new(new SearchSpace([0.05, 0.01, 0], [0.9, 0.2, 2]), Constraint.Inequality(p =>
        {
            double fast = prices[0], slow = prices[0], cash = 1000, shares = 0;
            Holding holding = Holding.Flat;
            foreach (double price in prices)
            {
                fast += p[0] * (price - fast);
                slow += p[1] * (price - slow);
                if (holding == Holding.Flat && fast > slow + p[2])
                {
                    (shares, cash, holding) = (cash * 0.999 / price, 0, Holding.Invested);
                }
                else if (holding == Holding.Invested && fast < slow)
                {
                    (cash, shares, holding) = (shares * price * 0.999, 0, Holding.Flat);
                }
            }

            return -(cash + shares * prices[^1]);
        }));
    }

    public static Problem BondLadder()
    {
        double[] liabilities = Data.Uniform(10, 50, 150);
        Bond[] bonds =
            [.. Enumerable.Range(1, 10).Select(years => new Bond { Years = years, Coupon = 0.03, Price = 0.98 })];
        return new(SearchSpace.Uniform(10, 0, 200), Constraint.Inequality(x =>
        {
            double[] flows = new double[liabilities.Length];
            double cost = 0;
            for (int b = 0; b < bonds.Length; b++)
            {
                cost += x[b] * bonds[b].Price;
                for (int year = 0; year < bonds[b].Years; year++)
                {
                    flows[year] += x[b] * bonds[b].Coupon;
                }

                flows[bonds[b].Years - 1] += x[b];
            }

            return cost + 100 * Enumerable.Range(0, flows.Length).Sum(t => Math.Max(0, liabilities[t] - flows[t]));
        }));
    }

    private static double BlackScholes(OptionQuote option, double spot, double rate, double sigma)
    {
        double root = sigma * Math.Sqrt(option.Expiry);
        double d1 = (Math.Log(spot / option.Strike) + (rate + sigma * sigma / 2) * option.Expiry) / root;
        double discounted = option.Strike * Math.Exp(-rate * option.Expiry);
        double call = spot * NormalCdf(d1) - discounted * NormalCdf(d1 - root);
        return option.Kind switch { OptionKind.Call => call, _ => call - spot + discounted };
    }

    private static double NormalCdf(double z)
    {
        double t = 1 / (1 + 0.33267 * Math.Abs(z));
        double tail = Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI) * t * (0.4361836 + t * (-0.1201676 + t * 0.937298));
        return z >= 0 ? 1 - tail : tail;
    }

    internal enum OptionKind { Call, Put }

    internal enum Holding { Flat, Invested }

    internal sealed record YieldQuote(double Maturity, double Yield);

    internal readonly record struct OptionQuote(OptionKind Kind, double Strike, double Expiry, double Price);

    internal sealed record YieldCurve(double Level, double Slope, double Hump, double Tau)
    {
        public double Rate(double maturity)
        {
            double decay = Math.Exp(-maturity / Tau);
            double loading = (1 - decay) / (maturity / Tau);
            return Level + Slope * loading + Hump * (loading - decay);
        }
    }

    internal sealed class Bond
    {
        public int Years { get; init; }

        public double Coupon { get; init; }

        public double Price { get; init; }
    }
}
