using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Swarms.Model;

/// <param name="Guide">What the particle is drawn to.</param>
/// <param name="Weight">The weight, which holds the condition too.</param>
/// <param name="Perturb">Whether the guide is drawn from a normal distribution around it.</param>
/// <param name="Stages">The stages in which it holds; null for all.</param>
internal sealed record Attraction(Input.Row Guide, Coefficient Weight, bool Perturb, EquatableArray<int>? Stages)
{
    public bool HoldsIn(int stage) => Weight.Folded != 0 && (Stages?.Contains(stage) ?? true);
}

/// <summary>A <c>[Term]</c> or <c>[Sample]</c> method.</summary>
/// <param name="Method">The user's method.</param>
/// <param name="Twin">The name of its form in lanes.</param>
/// <param name="IsLifted">False if that form has to call the method lane by lane.</param>
/// <param name="Inputs">Its arguments.</param>
/// <param name="When">Its condition, if any.</param>
/// <param name="Stages">The stages in which it holds; null for all.</param>
internal sealed record Term(
    Source.Member Method,
    string Twin,
    bool IsLifted,
    EquatableArray<Input> Inputs,
    Source.Member? When,
    EquatableArray<int>? Stages)
{
    public bool HoldsIn(int stage) => Stages?.Contains(stage) ?? true;
}

/// <summary>A <c>[Kernel]</c> method. Its twin is null if it could not be lifted.</summary>
internal sealed record Kernel(string Name, string? Twin, string Loop, EquatableArray<Input> Inputs)
{
    /// <summary>Whether it needs no instance: it is static, and is given no field of the class.</summary>
    public bool IsStatic { get; init; }
}
