namespace SwarmGen.Problems;

/// <summary>The squared distance from the tip of a planar arm to a target, by its joint angles.</summary>
[Objective]
public readonly partial struct Arm(double[] links, double targetX, double targetY)
{
    public static Arm SixJoints => new([1.0, 0.9, 0.8, 0.6, 0.4, 0.3], targetX: 1.5, targetY: 2.0);

    public Box Box => Box.Uniform(links.Length, -Math.PI, Math.PI);

    public double Evaluate(ReadOnlySpan<double> angles)
    {
        double x = 0, y = 0, heading = 0;
        for (int i = 0; i < links.Length; i++)
        {
            heading += angles[i];
            var (sin, cos) = Math.SinCos(heading);
            x += links[i] * cos;
            y += links[i] * sin;
        }

        double dx = x - targetX, dy = y - targetY;
        return dx * dx + dy * dy;
    }
}
