using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>
/// One stage's move, worked out: the terms that are on, and a local for each row, coefficient and draw that they need.
/// </summary>
internal sealed class StageMove
{
    private static readonly string[] FixedNames =
    [
        "tiles", "tile", "dimension", "d", "streamTiles", "streams", "random", "live", "next", "inside", "limit",
        "spareUniform", "spareNormal",
    ];

    private readonly NameScope _names = new(FixedNames.Contains);
    private readonly Coefficient _sigma;
    private readonly string _lanes;

    public StageMove(Declaration declaration, int stage, string lanes)
    {
        Declaration = declaration;
        _lanes = lanes;
        _sigma = declaration.Stages[stage].Sigma;
        Local(Input.Row.Position);
        Local(Input.Row.Lower);
        Local(Input.Row.Upper);
        if (declaration.Repair == "RedrawNearBest")
        {
            Local(Input.Row.PersonalBest);
        }

        if (declaration.Sample is Term sample)
        {
            Summands.Add((Call(sample), sample.Method.Name));
            return;
        }

        Local(Input.Row.Velocity);
        if (declaration.Inertia is { Folded: not 0 } inertia)
        {
            Summands.Add((Times(inertia, "inertia", "velocity"), "inertia"));
        }

        IEnumerable<Attraction> attractions =
            declaration.Attractions.Where(a => a.Weight.Folded != 0 && Holds(a.Stages, stage));
        foreach (Attraction attraction in attractions)
        {
            Summands.Add((Pull(attraction), $"toward {attraction.Guide.Name}"));
        }

        foreach (Term term in declaration.Terms.Where(term => Holds(term.Stages, stage)))
        {
            Summands.Add((Call(term), term.Method.Name));
        }

        Constriction = declaration.Constriction is { Folded: not 1 } factor ? Local(factor, "constriction") : null;
        VelocityLimit = declaration.VelocityLimit is Coefficient share ? Local(share, "limitShare") : null;
    }

    public Declaration Declaration { get; }

    /// <summary>What is added up to the new velocity, or the one expression that gives the new position.</summary>
    public List<(string Code, string Comment)> Summands { get; } = [];

    public List<(Input.Row Row, string Span, string Value)> Rows { get; } = [];

    /// <summary>For each row, the local that holds all of its tiles.</summary>
    public Dictionary<Input.Row, string> TilesOf { get; } = [];

    /// <summary>The coefficients that all particles share, in the order of their slots.</summary>
    public List<(Coefficient Coefficient, string Name)> Common { get; } = [];

    /// <summary>The coefficients that differ between particles, in the order of their slots.</summary>
    public List<(Coefficient Coefficient, string Name)> Individual { get; } = [];

    public List<string> Uniforms { get; } = [];

    public List<string> Normals { get; } = [];

    public string? Constriction { get; }

    public string? VelocityLimit { get; }

    /// <summary>The masks of the lanes for which the class's own methods are called.</summary>
    public List<(string Name, string Code)> Masks { get; } = [];

    public bool Redraws => Declaration.Repair.StartsWith("Redraw", StringComparison.Ordinal);

    public bool Draws => Uniforms.Count + Normals.Count > 0 || Redraws;

    public static bool Holds(EquatableArray<int>? stages, int stage) => stages?.Contains(stage) ?? true;

    public string Local(Input.Row row)
    {
        if (!TilesOf.ContainsKey(row))
        {
            TilesOf[row] = _names.Take(row.LocalName + "Tiles");
            Rows.Add((row, _names.Take(row.LocalName + "Row"), _names.Take(row.LocalName)));
        }

        return Rows.First(known => known.Row == row).Value;
    }

    private string Local(Coefficient coefficient, string name)
    {
        if (coefficient.Folded is double value)
        {
            return Syntax.Literal(value);
        }

        List<(Coefficient Coefficient, string Name)> slots = coefficient.IsPerParticle ? Individual : Common;
        if (!slots.Any(slot => slot.Coefficient == coefficient))
        {
            string wanted = coefficient is { From: Source.Member member, To: null, When: null }
                ? Naming.Camel(member.Name)
                : name;
            slots.Add((coefficient, _names.Take(wanted)));
        }

        return slots.First(slot => slot.Coefficient == coefficient).Name;
    }

    private string Times(Coefficient coefficient, string name, string operand) =>
        coefficient.Folded == 1 ? operand : $"{Local(coefficient, name)} * {operand}";

    private string Pull(Attraction attraction)
    {
        string guide = Local(attraction.Guide);
        if (attraction.Perturb && _sigma.Folded != 0)
        {
            guide += " + " + Times(_sigma, "sigma", Draw(Normals, "z"));
        }

        string strength = Times(attraction.Weight, attraction.Guide.LocalName + "Weight", Draw(Uniforms, "r"));
        return $"{strength} * ({guide} - position)";
    }

    private string Call(Term term)
    {
        string arguments = string.Concat(term.Inputs.Select(input => Argument(input) + ", "));
        if (term.When is null)
        {
            Masks.Add(("live", $"tiles.Live<{_lanes}>(tile)"));
            return $"{term.Twin}({arguments}live)";
        }

        // A twin must not be called without a live lane. Padding has the coefficient 0, so it is never one.
        string flag = Local(new(new Source.Constant(1), When: term.When), Naming.Camel(term.When.Name));
        string holds = _names.Take(Naming.Camel(term.Method.Name) + "Holds");
        Masks.Add((holds, $"{flag} > 0.0"));
        return $"{_lanes}.Any({holds}) ? {holds} & {term.Twin}({arguments}{holds}) : 0.0";
    }

    private string Argument(Input input) => input switch
    {
        Input.Row row => Local(row),
        Input.Number number => Local(number.Coefficient, "weight"),
        Input.Sigma => Local(_sigma, "sigma"),
        Input.Normal => Draw(Normals, "z"),
        _ => Draw(Uniforms, "r"),
    };

    private string Draw(List<string> draws, string letter)
    {
        draws.Add(_names.Take($"{letter}{draws.Count + 1}"));
        return draws[draws.Count - 1];
    }
}
