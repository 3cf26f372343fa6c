namespace SwarmGen;

/// <summary>Lets a partial class that serves a swarm have <see cref="KernelAttribute">[Kernel]</see> methods.</summary>
/// <remarks>
/// Their overloads take the swarm's <see cref="SwarmState"/> before the range of particles. Of the guides they can be
/// given <see cref="Guide.PersonalBest"/> and <see cref="Guide.GlobalBest"/>, which every swarm keeps.
/// </remarks>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SwarmPartAttribute : Attribute;
