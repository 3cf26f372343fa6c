using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Estimates whether a twin is faster than its source, for a tile of four particles.</summary>
/// <remarks>
/// The unit is one addition. The figures are rough: they only have to find the twins that clearly lose.
/// </remarks>
internal sealed class CostModel
{
    private const int Lanes = 4;
    private const int Passes = 10;
    private const double PerPoint = 20;
    private const double PerGather = 11;
    private const double PerLane = 4;
    private const double PerReflection = 25;
    private const double Misprediction = 4;

    // A tile loops until its last particle is done.
    private const double Straggling = 1.5;
    private const double MostByLane = 0.8;
    private const double LeastGain = 1.1;

    private readonly Dictionary<Variant, Work> _known = [];

    /// <summary>Why the twin would not gain, or null if it would.</summary>
    public static Refusal? Judge(Variant twin)
    {
        Work work = new CostModel().Of(twin);
        return work.Calls > MostByLane * work.Tile ? Refusal.MostlyByLane()
            : LeastGain * work.Tile > Lanes * (work.Point + PerPoint) ? Refusal.WouldNotGain()
            : null;
    }

    private Work Of(Variant variant)
    {
        if (!_known.TryGetValue(variant, out Work work))
        {
            double call = variant.Method.Purity == Purity.Proved && variant.Method.Body is null ? 4 : 40;
            call = variant.Fallback is { Callee: var callee } ? Of(callee).Point : call;
            double each = Lanes * (call + PerLane);
            _known[variant] = work = variant.Form switch
            {
                Form.ByLane => new(call, each, each),
                Form.Original => new(call, call),
                _ => Of(variant, variant.Body),
            };
        }

        return work;
    }

    private Work Of(Variant variant, IEnumerable<Statement> statements) =>
        statements.Aggregate(default(Work), (sum, statement) => sum + Of(variant, statement));

    private Work Of(Variant variant, Statement statement)
    {
        Work own = statement.OwnValues.Aggregate(
            new Work(0, variant.Masked.Contains(statement) ? 1 : 0), (sum, value) => sum + Of(variant, value));
        return statement switch
        {
            Throw => default,
            Assign assign when LaneForms.IsGather(assign.Target, variant) => own + new Work(0, PerGather),
            If branch when variant.IsVarying(branch.Condition) =>
                own + new Work(Misprediction, 2) + Of(variant, branch.Children).Scaled(0.5, 1),
            If branch => own + Of(variant, branch.Children).Scaled(0.5, 0.5),
            Loop loop => Of(variant, loop.Start)
                + Repeated(own + Of(variant, [.. loop.Body, .. loop.Step]), variant.Uneven.Contains(loop.Break)),
            Allocate or Copy => own + new Work(15, 25),
            _ => own + Of(variant, statement.Children),
        };
    }

    private Work Of(Variant variant, Expr value)
    {
        Work plain = value is Field { Accessor.UsesReflection: true } ? new(0, PerReflection)
            : value is Call call ? Of(variant.Callees[call])
            : new(ForPoint(value), ForPoint(value));
        return variant.Lookups.Contains(value)
                ? plain with { Tile = Lanes * (plain.Point + (value.Type.FitsLane ? PerLane + 2 : 0)) }
            : value is Call || !variant.IsVarying(value) ? plain
            : plain with { Tile = ForTile(variant, value) ?? plain.Tile };
    }

    private static Work Repeated(Work pass, bool isUneven) =>
        isUneven ? (pass + new Work(1, 2)).Scaled(Passes, Passes * Straggling) : pass.Scaled(Passes, Passes);

    private static double ForPoint(Expr value) => value switch
    {
        Literal or Local or Length or Field => 0,
        ObjectiveCall => 200,
        MathCall { Function.IsCostly: true } => 45,
        MathCall { Function.Name: "Sqrt" } => 5,
        MathCall { Function.Name: "Square" } => 10,
        Binary { Operator: "/" or "%" } division => division is { Type.IsInt: true, Right: Literal } ? 2 : 4,
        Scalar or Choice or MathCall => 2,
        Binary { Left.Type.IsInt: true } => 0.5,
        _ => 1,
    };

    private static double? ForTile(Variant variant, Expr value) => value switch
    {
        _ when LaneForms.IsGather(value, variant) =>
            value is Scalar || variant.IsVarying(value.Operands[0]) ? 1.5 * PerGather : PerGather,
        MathCall { Function.IsCostly: true } => 35,
        MathCall { Function.Name: "Square" } => 1,
        Binary { Operator: "/" or "%", Type.IsInt: true } division => LaneForms.ShiftOf(division) is null ? 25 : 5,
        Cast or MathCall { Function.CanThrow: true } when value.Type.IsInt || value.Type.IsLong => 5,
        Cast => 2,
        _ => null,
    };

    /// <param name="Point">The cost of one particle in scalar code.</param>
    /// <param name="Tile">The cost of a tile in lanes.</param>
    /// <param name="Calls">The part of a tile's cost that goes on calls made lane by lane.</param>
    private readonly record struct Work(double Point, double Tile, double Calls = 0)
    {
        public static Work operator +(Work a, Work b) => new(a.Point + b.Point, a.Tile + b.Tile, a.Calls + b.Calls);

        public Work Scaled(double point, double tile) => new(Point * point, Tile * tile, Calls * tile);
    }
}
