namespace SwarmGen;

/// <summary>How many particles a swarm has, as the method that <see cref="SwarmAttribute.Size"/> names says.</summary>
/// <param name="First">The number with which a run starts, unless <see cref="SwarmOptions.Particles"/> is set.</param>
/// <param name="Capacity">The most that <see cref="SwarmState.Resize"/> may ask for, if it is more than that.</param>
public readonly record struct SwarmSize(int First, int Capacity = 0);
