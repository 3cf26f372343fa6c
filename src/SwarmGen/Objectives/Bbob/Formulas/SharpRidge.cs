namespace SwarmGen.Objectives;

/// <summary>z₁² + 100·√(z₂² + … + zₙ²).</summary>
[Objective]
internal readonly partial struct SharpRidge
{
    public double Evaluate(ReadOnlySpan<double> z) => z[0] * z[0] + 100 * Math.Sqrt(Geometry.Dot(z[1..], z[1..]));
}
