namespace SwarmGen.Memory;

/// <summary>Holds a <see cref="Lease"/>, and must let go of it before its memory serves another swarm.</summary>
internal interface ILessee
{
    /// <inheritdoc cref="Lease.End"/>
    void EndLease(double[] array);
}
