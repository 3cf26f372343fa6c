using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Symbols;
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
        "spareUniform", "spareNormal", "untilForced", "crossings", "crosses", "markTiles", "markRow", "clamped",
        "donors", "nextIsDefined",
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

        if (declaration.Crossover is not null || declaration.Repair == "Midpoint")
        {
            Parent = declaration.Crossover?.Parents is Source.Member parents
                ? Local(new Input.Donor("parent", parents, FromBests: false), owner: null)
                : Local(Input.Row.PersonalBest);
        }

        if (!declaration.HasVelocity)
        {
            AddSamples([.. declaration.Samples.Where(sample => sample.HoldsIn(stage))]);
            if (declaration.Crossover is Crossover crossover)
            {
                Crossing = $"{Draw(Uniforms, "r")} < {Local(crossover.Rate, "crossoverRate")}";
            }

            return;
        }

        Local(Input.Row.Velocity);
        if (declaration.Inertia is { Folded: not 0 } inertia)
        {
            Summands.Add((Times(inertia, "inertia", "velocity"), "inertia"));
        }

        Attraction[] attractions = [.. declaration.Attractions.Where(attraction => attraction.HoldsIn(stage))];
        for (int i = 0; i + 1 < attractions.Length; i += 2)
        {
            WeightPairs.Add((_names.Take("weights"), WeightOf(attractions[i]), WeightOf(attractions[i + 1])));
        }

        foreach (Attraction attraction in attractions)
        {
            Summands.Add((Pull(attraction), $"toward {attraction.Guide.Name}"));
        }

        foreach (Term term in declaration.Terms.Where(term => term.HoldsIn(stage)))
        {
            Summands.Add((Summand(term), term.Method.Name));
        }

        Constriction = declaration.Constriction is { Folded: not 1 } factor ? Local(factor, "constriction") : null;
        VelocityLimit = declaration.VelocityLimit is Coefficient share ? Local(share, "limitShare") : null;
    }

    public Declaration Declaration { get; }

    /// <summary>What is added up to the new velocity.</summary>
    public List<(string Code, string Comment)> Summands { get; } = [];

    /// <summary>What gives the new position, each for the lanes of its mask. A null mask stands for all.</summary>
    public List<(string? Mask, string Code)> Samples { get; } = [];

    public StageDonors Donors { get; } = new();

    /// <summary>The local that holds the parent's coordinate, if a crossover or the repair needs it.</summary>
    public string? Parent { get; }

    /// <summary>The mask of lanes in which chance lets the sample through the crossover, if there is one.</summary>
    public string? Crossing { get; }

    public List<(Input.Row Row, string Span, string Value)> Rows { get; } = [];

    /// <summary>For each row, the local that holds all of its tiles.</summary>
    public Dictionary<Input.Row, string> TilesOf { get; } = [];

    /// <summary>The coefficients that all particles share, in the order of their slots.</summary>
    public List<(Coefficient Coefficient, string Name)> Common { get; } = [];

    /// <summary>The coefficients that differ between particles, in the order of their slots.</summary>
    public List<(Coefficient Coefficient, string Name)> Individual { get; } = [];

    public List<string> Uniforms { get; } = [];

    /// <summary>The first uniforms are drawn already weighted: a local for each pair, and its two weights.</summary>
    public List<(string Name, string First, string Second)> WeightPairs { get; } = [];

    /// <summary>Whether anything before the repair reads the bounds.</summary>
    public bool ReadsBounds { get => field || VelocityLimit is not null; private set; }

    public List<string> Normals { get; } = [];

    public string? Constriction { get; }

    public string? VelocityLimit { get; }

    /// <summary>The masks of the lanes for which the class's own methods are called.</summary>
    public List<(string Name, string Code)> Masks { get; } = [];

    /// <summary>
    /// For each of those methods: the mask of lanes in which it has given no NaN, the mask of those that it serves, and
    /// the count of particles that it has failed. Samples share the first, as each lane has only one.
    /// </summary>
    public List<(string Method, string Defined, string Mask, string Failures)> Watched { get; } = [];

    public bool Redraws => Declaration.Repair.StartsWith("Redraw", StringComparison.Ordinal);

    public bool Draws => Uniforms.Count + Normals.Count > 0 || Redraws;

    /// <summary>Writes a method that has a part for each stage that needs one, unless none does.</summary>
    public static void WriteForEach(
        CodeWriter code,
        string header,
        IReadOnlyList<StageMove> moves,
        Func<StageMove, bool> isNeeded,
        Action<StageMove> write)
    {
        if (!moves.Any(isNeeded))
        {
            return;
        }

        code.Gap();
        using CodeWriter.Scope method = code.Block(header);
        for (int stage = 0; stage < moves.Count; stage++)
        {
            if (moves.Count == 1)
            {
                write(moves[0]);
            }
            else if (isNeeded(moves[stage]))
            {
                code.Gap();
                using CodeWriter.Scope block = code.Block($"if (base.State.Stage == {stage})");
                write(moves[stage]);
            }
        }
    }

    public string Local(Input.Row row)
    {
        ReadsBounds |= row.IsBound && TilesOf.ContainsKey(row);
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

    private string Local(Input.Donor donor, Term? owner)
    {
        var slot = new StageDonors.Slot(donor, owner, _names.Take(donor.Name + "Row"), _names.Take(donor.Name));
        Donors.Add(slot);
        return slot.Value;
    }

    private string Times(Coefficient coefficient, string name, string operand) =>
        coefficient.Folded == 1 ? operand : $"{Local(coefficient, name)} * {operand}";

    private string WeightOf(Attraction attraction) => Local(attraction.Weight, attraction.Guide.LocalName + "Weight");

    private string Pull(Attraction attraction)
    {
        string guide = Local(attraction.Guide);
        if (attraction.Perturb && _sigma.Folded != 0)
        {
            guide += " + " + Times(_sigma, "sigma", Draw(Normals, "z"));
        }

        string strength = Uniforms.Count < 2 * WeightPairs.Count ? Draw(Uniforms, "pull")
            : attraction.Weight.Folded == 1 ? Draw(Uniforms, "r")
            : $"{WeightOf(attraction)} * {Draw(Uniforms, "r")}";
        return $"{strength} * ({guide} - position)";
    }

    // A twin must not be called without a live lane.
    private string Summand(Term term)
    {
        if (term.When is null)
        {
            return Call(term, Live());
        }

        string holds = Mask(term, Condition(term.When));
        return $"{_lanes}.Any({holds}) ? {holds} & {Call(term, holds)} : 0.0";
    }

    private void AddSamples(Term[] samples)
    {
        if (samples is [{ When: null } only])
        {
            Samples.Add((null, Call(only, Live())));
            return;
        }

        foreach (Term sample in samples)
        {
            string wanted = sample.When is null ? Live() : Condition(sample.When);
            string taken = string.Join(" | ", Samples.Select(static earlier => earlier.Mask));
            string holds = Mask(sample, Samples.Count == 0 ? wanted : $"{_lanes}.AndNot({wanted}, {taken})");
            Samples.Add((holds, Call(sample, holds)));
        }
    }

    private string Live()
    {
        Masks.Add(("live", $"tiles.Live<{_lanes}>(tile)"));
        return "live";
    }

    // Padding has the coefficient 0, so the condition never holds for it.
    private string Condition(Source.Member when) =>
        Local(new Coefficient(new Source.Constant(1), When: when), Naming.Camel(when.Name)) + " > 0.0";

    private string Mask(Term term, string code)
    {
        string name = _names.Take(Naming.Camel(term.Method.Name) + "Holds");
        Masks.Add((name, code));
        return name;
    }

    private string Call(Term term, string mask)
    {
        string name = Naming.Camel(term.Method.Name);
        string defined = Declaration.HasVelocity ? _names.Take(name + "IsDefined") : "nextIsDefined";
        Watched.Add((term.Method.Name, defined, mask, _names.Take(name + "Failures")));
        string call = $"{term.Twin}({string.Concat(term.Inputs.Select(input => Argument(input, term) + ", "))}{mask})";
        return Declaration.HasVelocity ? $"Services::Walls.Watch({call}, ref {defined})" : call;
    }

    private string Argument(Input input, Term term) => input switch
    {
        Input.Donor donor => Local(donor, term),
        Input.Parent => Parent!,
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
