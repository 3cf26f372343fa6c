using System.Numerics;

namespace SwarmGen.Corpus.Problems;

internal static class Control
{
    public static Problem PidStepResponse()
    {
        double dt = 0.02, setpoint = 1;
        return new(SearchSpace.Uniform(3, 0, 10), Constraint.Inequality(gains =>
        {
            var pid = new Pid(gains[0], gains[1], gains[2]) { Limit = 20 };
            double position = 0, velocity = 0, itae = 0;
            for (double t = 0; t < 4; t += dt)
            {
                double force = pid.Update(setpoint - position, dt);
                velocity += (force - 0.8 * velocity - 2 * position) * dt;
                position += velocity * dt;
                itae += t * Math.Abs(setpoint - position) * dt;
            }

            return itae;
        }));
    }

    public static Problem CartPole() => new(SearchSpace.Uniform(4, 0, 40), Constraint.Inequality(k =>
    {
        double[] state = [0, 0, 0.2, 0];
        double cost = 0;
        for (int step = 0; step < 100; step++)
        {
            double force = Math.Clamp(k[0] * state[0] + k[1] * state[1] + k[2] * state[2] + k[3] * state[3], -10, 10);
            double[] rate = CartPoleRates(state, force);
            for (int i = 0; i < state.Length; i++)
            {
                state[i] += 0.02 * rate[i];
            }

            if (Math.Abs(state[2]) > 1)
            {
                return 1000 - step;
            }

            cost += state[0] * state[0] + 10 * state[2] * state[2];
        }

        return cost;
    }));

    public static Problem LeadCompensator()
    {
        double[] frequencies = [.. Data.Grid(40, -1, 2).Select(exponent => Math.Pow(10, exponent))];
        return new(new SearchSpace([0.1, 0.1, 1], [50, 10, 100]), Constraint.Inequality(p =>
        {
            double peak = 0;
            foreach (double omega in frequencies)
            {
                var s = new Complex(0, omega);
                Complex loop = p[0] * (s + p[1]) / (s + p[2]) / (s * (s + 1));
                peak = Math.Max(peak, (1 / (1 + loop)).Magnitude * (1 + 1 / omega));
            }

            return peak;
        }));
    }

    public static Problem KalmanNoise()
    {
        double[] truth = [.. Data.Grid(100, 0, 10).Select(Math.Sin)];
        double[] measured = [.. truth.Zip(Data.Uniform(100, -0.3, 0.3), (value, noise) => value + noise)];
        return new(SearchSpace.Uniform(2, -6, 2), Constraint.Inequality(p =>
        {
            var filter =
                new Kalman { ProcessNoise = Math.Pow(10, p[0]), SensorNoise = Math.Pow(10, p[1]), Variance = 1 };
            double squares = 0;
            for (int i = 0; i < measured.Length; i++)
            {
                filter.Observe(measured[i]);
                squares += (filter.Estimate - truth[i]) * (filter.Estimate - truth[i]);
            }

            return Math.Sqrt(squares / measured.Length);
        }));
    }

    public static Problem PredictiveSteering()
    {
        (double X, double Y)[] path = [.. Data.Grid(12, 1, 12).Select(s => (s, Math.Sin(s / 4)))];
        double speed = 5, wheelbase = 2.5;
        return new(SearchSpace.Uniform(12, -0.5, 0.5), Constraint.Inequality(steering =>
        {
            var pose = new Pose(0, 0, 0);
            double cost = 0;
            for (int k = 0; k < steering.Length; k++)
            {
                pose = pose with
                {
                    X = pose.X + 0.2 * speed * Math.Cos(pose.Heading),
                    Y = pose.Y + 0.2 * speed * Math.Sin(pose.Heading),
                    Heading = pose.Heading + 0.2 * speed / wheelbase * Math.Tan(steering[k]),
                };
                (double x, double y) = path[k];
                cost += Square(pose.X - x) + Square(pose.Y - y) + (k > 0 ? Square(steering[k] - steering[k - 1]) : 0);
            }

            return cost;

            static double Square(double v) => v * v;
        }));
    }

    public static Problem StateFeedback()
    {
        double[,] a = { { 1, 0.1, 0 }, { 0, 1, 0.1 }, { -0.1, -0.2, 0.9 } };
        double[] b = [0, 0, 0.1];
        return new(SearchSpace.Uniform(3, 0, 5), Constraint.Inequality(k =>
        {
            double[,] closed = new double[3, 3];
            for (int i = 0; i < 3; i++)
            {
                for (int j = 0; j < 3; j++)
                {
                    closed[i, j] = a[i, j] - b[i] * k[j];
                }
            }

            double[] state = [1, 0, 0];
            double cost = 0;
            for (int step = 0; step < 50; step++)
            {
                state = Multiply(closed, state);
                cost += state.Sum(v => v * v);
            }

            return cost;
        }));
    }

    public static Problem FirFilter()
    {
        const int Bins = 32;
        return new(SearchSpace.Uniform(8, -0.5, 0.5), Constraint.Inequality(taps =>
        {
            double worst = 0;
            for (int bin = 0; bin <= Bins; bin++)
            {
                double omega = Math.PI * bin / Bins;
                if (omega is > 1.0 and < 1.5)
                {
                    continue;
                }

                double response = taps[0];
                for (int n = 1; n < taps.Length; n++)
                {
                    response += 2 * taps[n] * Math.Cos(n * omega);
                }

                worst = Math.Max(worst, Math.Abs(response - (omega <= 1 ? 1 : 0)));
            }

            return worst;
        }));
    }

    public static Problem Thermostat()
    {
        var house = new House(Data.Uniform(96, -5, 8), Data.Uniform(96, 0.1, 0.4));
        return new(new SearchSpace([17, 0.1, 14], [23, 3, 20]), Constraint.Inequality(house.DailyCost));
    }

    private static double[] CartPoleRates(double[] state, double force)
    {
        (double sin, double cos) = Math.SinCos(state[2]);
        double push = (force + 0.05 * state[3] * state[3] * sin) / 1.1;
        double angular = (9.81 * sin - cos * push) / (0.5 * (4.0 / 3 - 0.1 * cos * cos / 1.1));
        return [state[1], push - 0.05 * angular * cos / 1.1, state[3], angular];
    }

    private static double[] Multiply(double[,] matrix, double[] vector)
    {
        double[] result = new double[matrix.GetLength(0)];
        for (int i = 0; i < result.Length; i++)
        {
            for (int j = 0; j < vector.Length; j++)
            {
                result[i] += matrix[i, j] * vector[j];
            }
        }

        return result;
    }

    internal readonly record struct Pose(double X, double Y, double Heading);

    internal struct Kalman
    {
        public double ProcessNoise, SensorNoise, Estimate, Variance;

        public void Observe(double value)
        {
            Variance += ProcessNoise;
            double gain = Variance / (Variance + SensorNoise);
            Estimate += gain * (value - Estimate);
            Variance *= 1 - gain;
        }
    }

    internal sealed class Pid(double kp, double ki, double kd)
    {
        private double _integral;
        private double _lastError;

        public double Limit { get; set; } = double.MaxValue;

        public double Update(double error, double dt)
        {
            _integral += error * dt;
            double derivative = (error - _lastError) / dt;
            _lastError = error;
            return Math.Clamp(kp * error + ki * _integral + kd * derivative, -Limit, Limit);
        }
    }

    internal sealed class House(double[] outside, double[] tariff)
    {
        private readonly TimeSpan _step = TimeSpan.FromMinutes(15);

        public double DailyCost(ReadOnlySpan<double> settings)
        {
            double temperature = 18, cost = 0;
            bool heating = false;
            for (int i = 0; i < outside.Length; i++)
            {
                bool isNight = i * _step.TotalHours is < 6 or > 22;
                double target = isNight ? settings[2] : settings[0];
                heating = temperature < target - settings[1] || (heating && temperature < target + settings[1]);
                temperature += ((heating ? 4 : 0) - 0.1 * (temperature - outside[i])) * _step.TotalHours;
                cost += (heating ? tariff[i] : 0) + (isNight ? 0 : 0.05 * Math.Abs(temperature - 21));
            }

            return cost;
        }
    }
}
