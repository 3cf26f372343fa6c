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

        /// <summary>The guides whose names a class may also give to fields of its own, which then come first.</summary>
        public static IReadOnlyList<Row> Yielding { get; } = [new("VonNeumannBest"), new("InformantsBest")];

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
            .. Yielding,
        ];

        public static IReadOnlyList<Row> BuiltIn { get; } = [Position, Velocity, Lower, Upper, .. Guides];

        public bool IsBound => this == Lower || this == Upper;

        /// <summary>The name as a parameter or local would have it.</summary>
        public string LocalName => Naming.Camel(Name);

        public string Code => OwnAccess is null ? "tiles." + Name : IsCommon ? OwnAccess + ".Span" : OwnAccess;
    }

    /// <summary>The first value of a row that each particle has.</summary>
    public sealed record First(Row Of) : Input;

    public sealed record Number(Coefficient Coefficient) : Input;

    /// <summary>A point that is drawn for each particle.</summary>
    /// <param name="Name">The parameter's name.</param>
    /// <param name="Archive">The archive that it may come from.</param>
    /// <param name="FromBests">Whether it may be a personal best.</param>
    /// <param name="Best">How many of the best it is drawn among; null for all.</param>
    /// <param name="RankBias">How much better points are preferred; null for not at all.</param>
    public sealed record Donor(
        string Name, Source.Member? Archive, bool FromBests, Source? Best = null, Source? RankBias = null) : Input
    {
        /// <summary>Whether the two could be the same point, and must not be.</summary>
        public bool Rivals(Donor other) => Best is null && other.Best is null
            && ((FromBests && other.FromBests) || (Archive is not null && Archive == other.Archive));
    }

    /// <summary>The crossover's parent.</summary>
    public sealed record Parent : Input;

    public sealed record Sigma : Input;

    public sealed record Uniform : Input;

    public sealed record Normal : Input;

    /// <summary>An argument that a kernel's caller gives.</summary>
    public sealed record Passed(string Type, string Name) : Input;
}
