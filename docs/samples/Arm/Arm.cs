using SwarmGen;

/// <summary>The squared distance from the tip of a planar arm to a target, given the joints' angles.</summary>
[Objective]
public readonly partial struct Arm(double[] links, double targetX, double targetY)
{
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

        return Math.Pow(x - targetX, 2) + Math.Pow(y - targetY, 2);
    }
}
