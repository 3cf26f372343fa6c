namespace SwarmGen.Generators.Swarms.Model;

/// <summary>Something that a term or a kernel is given.</summary>
internal abstract record Input
{
    /// <summary>A value per coordinate.</summary>
    /// <param name="Name">A member of <c>TileRange</c>, or of the user's class.</param>
    /// <param name="IsCommon">Whether all particles share one row.</param>
    /// <param name="OwnAccess">The expression for the class's own field; null for what the engine keeps.</param>
    public sealed record Row(string Name, bool IsCommon = false, string? OwnAccess = null) : Input
    {
        public static Row Position { get; } = new("Position");

        public static Row Velocity { get; } = new("Velocity");

        public static Row PersonalBest { get; } = new("PersonalBest");

        public static Row Lower { get; } = new("Lower", IsCommon: true);

        public static Row Upper { get; } = new("Upper", IsCommon: true);

        /// <summary>The members of <c>Guide</c>.</summary>
        public static IReadOnlyList<Row> Guides { get; } =
        [
            PersonalBest,
            new("SwarmBest"),
            new("GlobalBest", IsCommon: true),
            new("RingBest"),
            new("CenterOfBests", IsCommon: true),
            new("BestOfOthers"),
            new("CenterOfOthers"),
        ];

        public static IReadOnlyList<Row> BuiltIn { get; } = [Position, Velocity, Lower, Upper, .. Guides];

        /// <summary>The name as a parameter or local would have it.</summary>
        public string LocalName => Naming.Camel(Name);

        public string Code => OwnAccess is null ? "tiles." + Name : IsCommon ? OwnAccess + ".Span" : OwnAccess;
    }

    /// <summary>The first value of a row that each particle has.</summary>
    public sealed record First(Row Of) : Input;

    public sealed record Number(Coefficient Coefficient) : Input;

    public sealed record Sigma : Input;

    public sealed record Uniform : Input;

    public sealed record Normal : Input;

    /// <summary>An argument that a kernel's caller gives.</summary>
    public sealed record Passed(string Type, string Name) : Input;
}
