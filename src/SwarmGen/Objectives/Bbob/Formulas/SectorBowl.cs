namespace SwarmGen.Objectives;

/// <summary>Osz(|z|²)^0.9: the bowl of the attractive sector function.</summary>
[Objective]
internal readonly partial struct SectorBowl
{
    public double Evaluate(ReadOnlySpan<double> z) => SwarmMath.Pow(Warps.Oscillate(Geometry.Dot(z, z)), 0.9);
}
