using System.ComponentModel;
using SwarmGen.Engine;

namespace SwarmGen.CompilerServices;

/// <summary>Checks on the properties that a declaration names. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ParameterChecks
{
    /// <summary>Requires a finite value.</summary>
    public static void Finite(double value, string name) => Require(double.IsFinite(value), value, name, "finite");

    /// <summary>Requires a finite value above zero.</summary>
    public static void Positive(double value, string name) =>
        Require(double.IsFinite(value) && value > 0, value, name, "finite and above 0");

    /// <summary>Requires a finite value of zero or more.</summary>
    public static void NotNegative(double value, string name) =>
        Require(double.IsFinite(value) && value >= 0, value, name, "finite and at least 0");

    /// <summary>Requires a probability.</summary>
    public static void Chance(double value, string name) => Require(value is >= 0 and <= 1, value, name, "from 0 to 1");

    /// <summary>Requires a stage to end between its neighbours' ends.</summary>
    public static void StageEnd(double value, double earliest, double latest, string name)
    {
        if (!(value >= earliest) || value > latest)
        {
            throw Refusal.OutOfRange(name, value, $"{name} ends a stage, so it must be from {earliest} to {latest}.");
        }
    }

    /// <summary>Requires a class's own field to have been allocated with a value per variable.</summary>
    public static void Row(SwarmState state, ParticleField field, string name)
    {
        if (field?.Length != state.Dimension)
        {
            throw new InvalidOperationException(
                $"The move reads {name}, which has {field?.Length ?? 0} values per particle "
                + $"and needs {state.Dimension}. Call State.Allocate({name}, State.Dimension) in OnPrepare.");
        }
    }

    /// <summary>Requires a class's own array to have been allocated with a value per variable.</summary>
    public static void Row(SwarmState state, StateArray<double> array, string name)
    {
        if (array?.Span.Length != state.Dimension)
        {
            throw new InvalidOperationException(
                $"The move reads {name}, which has {(array is null ? 0 : array.Span.Length)} values "
                + $"and needs {state.Dimension}. Call State.Allocate({name}, State.Dimension) in OnPrepare.");
        }
    }

    /// <summary>Requires an archive that the move draws from to have been allocated.</summary>
    public static void Allocated(SwarmState state, Archive archive, string name)
    {
        if (archive?.Dimension != state.Dimension)
        {
            throw new InvalidOperationException(
                $"The move draws from {name}, which has no memory. "
                + $"Call State.Allocate({name}, capacity) in OnPrepare.");
        }
    }

    private static void Require(bool holds, double value, string name, string requirement)
    {
        if (!holds)
        {
            throw Refusal.OutOfRange(name, value, $"{name} must be {requirement}.");
        }
    }
}
