namespace SwarmGen;

/// <summary>
/// Lifts a <see langword="void"/> method about one particle into SIMD lanes, for hooks to run over many. The
/// generator adds an overload that takes a <see cref="Range"/> of particles.
/// </summary>
/// <remarks>
/// A span parameter named <c>position</c>, <c>velocity</c>, <c>lower</c>, <c>upper</c>, after a <see cref="Guide"/>,
/// or after one of the class's <see cref="ParticleField"/>s receives that row. A <see langword="double"/> named after
/// a field receives its first value. Every other parameter passes through from the overload.
/// </remarks>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class KernelAttribute : Attribute;
