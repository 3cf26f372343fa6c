namespace SwarmGen.Tests.Algorithms.Models;

/// <summary>MCpPSO, Eq. 3 and 9-13, and its variants.</summary>
internal sealed class McppsoModel(bool perturbCenter = false, bool centerOfOthers = false) : PaperModel(5, 30)
{
    protected override void Move(Particle particle, int d)
    {
        double[] r = particle.Draws.Uniforms(3);
        bool isPerturbed = Has("perturbation") && (Progress < 0.4 || !Has("last stage"));
        double[] z = isPerturbed ? particle.Draws.Normals(perturbCenter ? 2 : 1) : [0, 0];
        double sigma = Progress < 0.2 ? If("wide stage", 0.4, 0.001) : If("narrow stage", 0.001);
        double center = SwarmBests
            .Where((_, swarm) => !(centerOfOthers && Has("own best left out") && swarm == particle.Swarm))
            .Average(best => best.X[d]);
        center += perturbCenter ? If("perturbed centre", sigma * z[1]) : 0;

        double x = particle.X[d];
        double velocity = If("inertia", 0.9) * particle.V[d]
            + If("own best", 0.5) * r[0] * (particle.Best.X[d] - x)
            + 0.3 * r[1] * ((Has("sub-swarms") ? SwarmBests[particle.Swarm] : GlobalBest).X[d] + sigma * z[0] - x)
            + If("centre", 0.15) * r[2] * (center - x);
        Mirror(particle, d, velocity, reverse: false);
    }
}
