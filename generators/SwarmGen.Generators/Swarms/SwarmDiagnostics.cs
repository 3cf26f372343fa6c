using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Swarms;

/// <summary>What can be wrong with a swarm's declaration. docs/diagnostics.md explains each.</summary>
internal static class SwarmDiagnostics
{
    public static readonly DiagnosticDescriptor NotAClass = new(
        "SWARM004",
        "A swarm must be a plain class",
        "'{0}' cannot be a swarm. Declare it as a class that is not static, abstract or a record.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor WrongBase = new(
        "SWARM005",
        "A swarm has an unsuitable base class",
        "'{0}' derives from '{1}'. "
        + "Remove the base class, or use an abstract one without [Swarm] that derives from SwarmOptimizer.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor OutOfRange = new(
        "SWARM006",
        "A value is out of range",
        "{0} is {1}, and must be {2}",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotFinite = new(
        "SWARM007",
        "A coefficient is not finite",
        "{0} is {1}. Give it a finite number.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotACoefficient = new(
        "SWARM008",
        "A coefficient names nothing usable",
        "{0} is {1}. Give it a number, or nameof {2}.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotAGuide = new(
        "SWARM009",
        "A guide names nothing usable",
        "The guide is {0}. Give a member of Guide, or nameof a ParticleField or StateArray<double> of the class.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotAMethod = new(
        "SWARM010",
        "An argument names no suitable method",
        "{0} is {1}. Give nameof a method '{2}'.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor StagesOutOfOrder = new(
        "SWARM011",
        "Stages are out of order",
        "This stage ends at {0}, which is not after {1}. "
        + "List the stages in order of rising Until, above 0 and up to 1.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor StagesFallShort = new(
        "SWARM012",
        "The stages do not reach 1",
        "The last stage ends at {0}. Make it end at 1, or add a stage that does.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NoTerm = new(
        "SWARM013",
        "A swarm has no term",
        "Nothing moves the particles of '{0}'. Add an [Attract] attribute, a [Term] method or a [Sample] method.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor SampleWithVelocity = new(
        "SWARM014",
        "A sampled move has no velocity",
        "'{0}' samples its positions, so it cannot also have {1}. Remove one of the two.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor WrongSignature = new(
        "SWARM015",
        "A lifted method has the wrong signature",
        "'{0}' must be a method that is not generic, {1}",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnknownParameter = new(
        "SWARM016",
        "A parameter's name says nothing",
        "Nothing is called '{0}'. Name the parameter {1}, or after a ParticleField or a coefficient of the class.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor KernelNotLifted = new(
        "SWARM017",
        "A kernel cannot be lifted",
        "'{0}' cannot run in lanes. "
        + "Rewrite what the accompanying warning points to, or remove [Kernel] and loop over the particles.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NothingToPerturb = new(
        "SWARM018",
        "A perturbed guide has no Sigma",
        "Perturb has no effect, because no stage sets Sigma. Add [Stage(Sigma = ...)].",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor GuideInPart = new(
        "SWARM019",
        "A part's kernel asks for a guide that not every swarm keeps",
        "A [SwarmPart] cannot be given '{0}'. Move the kernel to the swarm, or copy the guide to a field.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotAnArchive = new(
        "SWARM020",
        "An archive names nothing usable",
        "{0} is {1}. Give nameof a field or property of type Archive.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Incompatible = new(
        "SWARM021",
        "Two parts of a declaration exclude each other",
        "{0} cannot be combined with {1}. Remove one of the two.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);
}
