namespace SwarmGen.Catalogue.Papers;

internal static class AlgorithmExtensions
{
    /// <summary>The same algorithm at another size, under another name and without its gauges.</summary>
    public static Algorithm Sized(this Algorithm algorithm, string name, int subSwarms, int particles) =>
        new(name, (s, o) => algorithm.Create(s, o with { SubSwarms = subSwarms, Particles = particles }));
}
