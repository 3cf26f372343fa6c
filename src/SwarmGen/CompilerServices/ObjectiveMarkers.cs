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

/// <summary>As <see cref="ILiftedObjective"/>, for several objectives. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILiftedMultiObjective : IMultiObjective;

/// <summary>As <see cref="IConstrainedObjective"/>, for several objectives. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IConstrainedMultiObjective : IMultiObjective;
