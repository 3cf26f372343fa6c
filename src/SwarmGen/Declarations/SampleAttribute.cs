namespace SwarmGen;

/// <summary>
/// Makes a method's result each coordinate's next position, in a swarm that has no velocity. Its parameters are
/// named as for <see cref="TermAttribute">[Term]</see>.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SampleAttribute : Attribute;
