using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Swarms.Model;

/// <summary>Where a number comes from.</summary>
internal abstract record Source
{
    public sealed record Constant(double Value) : Source
    {
        public override string Name => Syntax.Literal(Value);

        public override string Code => Name;
    }

    /// <summary>A property or field, or else a method of the particle or of its sub-swarm.</summary>
    public sealed record Member(string MemberName, string Access, bool PerParticle) : Source
    {
        /// <summary>
        /// Whether the method takes the particle's sub-swarm, and so gives all its particles one value.
        /// </summary>
        public bool PerSubSwarm { get; init; }

        /// <summary>The field and the place in it, if the method does nothing but read that.</summary>
        public (string Field, int Index)? Column { get; init; }

        public override string Name => MemberName;

        public override string Code => Access + (PerSubSwarm ? "(subSwarm)" : PerParticle ? "(particle)" : "");
    }

    /// <summary>How documentation refers to it.</summary>
    public abstract string Name { get; }

    public abstract string Code { get; }
}

/// <summary>
/// A number in the move: fixed or on a linear schedule, and zero for particles that fail a condition.
/// </summary>
internal sealed record Coefficient(Source From, Source? To = null, Source.Member? When = null)
{
    public static Coefficient Zero { get; } = new(new Source.Constant(0));

    /// <summary>The value, if it is known while compiling.</summary>
    public double? Folded =>
        From is Source.Constant constant && (To is null || To == From) && (When is null || constant.Value == 0)
            ? constant.Value
            : null;

    /// <summary>The field and the place in it, if the coefficient is only a copy of that.</summary>
    public (string Field, int Index)? Column => this is (Source.Member member, null, null) ? member.Column : null;

    public bool IsPerParticle => When is not null || Members.Any(static member => member.PerParticle);

    public IEnumerable<Source.Member> Members => new[] { From, To }.OfType<Source.Member>();
}
