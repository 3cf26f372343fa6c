namespace SwarmGen.Problems;

/// <summary>The energy of a cluster of atoms in reduced units, by three coordinates for each atom.</summary>
[Objective]
public readonly partial struct LennardJones
{
    public static Box BoxFor(int atoms) => Box.Uniform(3 * atoms, -2, 2);

    public double Evaluate(ReadOnlySpan<double> x)
    {
        double energy = 0;
        for (int i = 0; i < x.Length; i += 3)
        {
            for (int j = i + 3; j < x.Length; j += 3)
            {
                double r2 = SquaredDistance(x.Slice(i, 3), x.Slice(j, 3));
                double inverse6 = 1 / (r2 * r2 * r2);
                energy += 4 * (inverse6 * inverse6 - inverse6);
            }
        }

        return energy;
    }

    private static double SquaredDistance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double dx = a[0] - b[0], dy = a[1] - b[1], dz = a[2] - b[2];
        return dx * dx + dy * dy + dz * dz;
    }
}
