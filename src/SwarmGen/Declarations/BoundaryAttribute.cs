namespace SwarmGen;

/// <summary>Says what becomes of a coordinate that leaves the box. Without it, the coordinate is reflected.</summary>
/// <param name="repair">What becomes of the position.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class BoundaryAttribute(Repair repair) : Attribute
{
    /// <summary>What becomes of the position.</summary>
    public Repair Repair { get; } = repair;

    /// <summary>What becomes of the velocity.</summary>
    public Rebound Velocity { get; set; }
}
