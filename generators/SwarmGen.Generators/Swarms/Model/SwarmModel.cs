using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Swarms.Model;

/// <summary>Everything that a swarm's generated file is written from. It holds no symbol and no location.</summary>
internal sealed record SwarmModel
{
    public required TypeShell Shell { get; init; }

    public required bool NeedsBaseClass { get; init; }

    public required bool NeedsConstructor { get; init; }

    /// <summary>The hooks that the class implements.</summary>
    public required EquatableArray<string> Hooks { get; init; }

    /// <summary>The hooks that it is offered.</summary>
    public required EquatableArray<Hook> OfferedHooks { get; init; }

    public required EquatableArray<Kernel> Kernels { get; init; }

    /// <summary>Null when the declaration has errors. The class is then only made to compile.</summary>
    public required Declaration? Declaration { get; init; }

    /// <summary>The twins of the class's lifted methods, as C#.</summary>
    public required string LiftedMembers { get; init; }

    public required EquatableArray<string> Aliases { get; init; }

    /// <summary>A name for the lanes type parameter that the class does not use.</summary>
    public required string Lanes { get; init; }

    /// <summary>A prefix for the generated move methods that the class does not use.</summary>
    public required string MoveName { get; init; }
}
