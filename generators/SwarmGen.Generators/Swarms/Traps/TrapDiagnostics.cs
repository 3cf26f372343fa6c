using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Swarms.Traps;

/// <summary>
/// What compiles, but is seldom what its author meant. Where it may be meant, a warning is lowered to information.
/// </summary>
internal static class TrapDiagnostics
{
    public static readonly DiagnosticDescriptor ConstrictionAlone = new(
        "SWARM022",
        "Constriction without inertia",
        "No velocity carries over, so the swarm collapses early. "
        + "Add [Inertia(1)] for v = factor (v + ...), or [Inertia(0)] if that is meant.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnmarkedTerm = new(
        "SWARM023",
        "A method looks like a term, but is not marked",
        "'{0}' has a term's parameters, but is no part of the move. Mark it [Term] or [Sample], or remove it.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor VelocityTwice = new(
        "SWARM024",
        "The velocity carries over twice",
        "'{0}' adds the velocity, which [Inertia] carries over already. A term is only what is added: remove one.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor IdleStage = new(
        "SWARM025",
        "Nothing steers in a stage",
        "Nothing steers the particles in stage {0}. Stages count from 0: check each term's Stages and weight.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor PlainState = new(
        "SWARM026",
        "A run's state is in a plain field",
        "'{0}' changes during a run and steers it, but Reset does not clear it and checkpoints leave it out. "
        + "Keep it in a StateArray<T> or a ParticleField, allocated in OnPrepare.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotAHook = new(
        "SWARM027",
        "A member has a hook's name, but is not that hook",
        "'{0}' is the name of a hook. Declare it as 'partial void {0}()', or rename it.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Undeclared = new(
        "SWARM028",
        "An attribute has no swarm to belong to",
        "[{0}] has no effect, because '{1}' is not marked {2}",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MayBeUndefined = new(
        "SWARM029",
        "A term can give NaN",
        "'{0}' can give NaN here, when {1}, and NaN throws the particle to a wall. Guard against that case.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true);
}
