using System.ComponentModel;

namespace SwarmGen.CompilerServices;

/// <summary>
/// Marks an objective that implements <see cref="IObjective.EvaluateTiles"/>. Not for use by programs.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILiftedObjective : IObjective;

/// <summary>
/// Marks an objective that implements <see cref="IObjective.EvaluateConstraints"/>. Not for use by programs.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IConstrainedObjective : IObjective;
