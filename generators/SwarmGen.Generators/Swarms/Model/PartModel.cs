using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Swarms.Model;

/// <summary>Everything that the generated file of a <c>[SwarmPart]</c> is written from.</summary>
/// <param name="Shell">The class.</param>
/// <param name="Kernels">Its kernels.</param>
/// <param name="LiftedMembers">Their twins, as C#.</param>
/// <param name="Aliases">The using aliases that the twins need.</param>
/// <param name="Lanes">A name for the lanes type parameter that the class does not use.</param>
internal sealed record PartModel(
    TypeShell Shell,
    EquatableArray<Kernel> Kernels,
    string LiftedMembers,
    EquatableArray<string> Aliases,
    string Lanes);
