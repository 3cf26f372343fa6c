namespace SwarmGen.Problems;

/// <summary>
/// The time-weighted absolute error of a PID controller, by its three gains, as it drives a mass on a spring through a
/// step with an actuator that saturates.
/// </summary>
[Objective]
public readonly partial struct PidTuning
{
    private const int Steps = 500;
    private const double TimeStep = 0.01;
    private const double ForceLimit = 5;

    public static Box Box => new([0, 0, 0], [50, 50, 10]);

    public double Evaluate(ReadOnlySpan<double> gains)
    {
        (double kp, double ki, double kd) = (gains[0], gains[1], gains[2]);
        double position = 0, velocity = 0, integral = 0, cost = 0;
        for (int step = 0; step < Steps; step++)
        {
            double error = 1 - position;
            double demand = kp * error + ki * integral - kd * velocity;
            double force = Math.Clamp(demand, -ForceLimit, ForceLimit);

            // The integral stops while the actuator is saturated.
            if (force == demand)
            {
                integral += error * TimeStep;
            }

            velocity += (force - 0.8 * velocity - 2 * position) * TimeStep;
            position += velocity * TimeStep;
            cost += step * TimeStep * Math.Abs(error) * TimeStep;
        }

        return cost;
    }
}
