using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>Gathers the statements that lead up to a value.</summary>
internal sealed class Steps
{
    public List<Statement> All { get; } = [];

    public void Add(Statement statement) => All.Add(statement);

    /// <summary>Works out a value here, whatever is assigned afterwards.</summary>
    public Expr Save(Expr value, string name = "value") => value is Literal ? value : Declare(name, value.Type, value);

    public Local Declare(string name, ITypeSymbol type, Expr? value)
    {
        var variable = new Variable(name, type) { IsReassigned = value is null };
        Add(new Declare(variable, value));
        return new Local(variable);
    }

    /// <summary>Makes a place mean the same memory whatever is assigned afterwards.</summary>
    public Expr Fix(Expr place) => place is Effect effect ? Fix(Run(effect)) : Places.MapAddress(place, Address);

    /// <summary>Makes a place safe to mention twice in a row, doing no work twice.</summary>
    public Expr Steady(Expr place) =>
        place.DescendantsAndSelf().Any(part => part is Effect or Invocation) ? Fix(place) : place;

    /// <summary>Takes over the statements that a value starts with.</summary>
    public Expr Run(Expr value)
    {
        while (value is Effect effect)
        {
            All.AddRange(effect.Before);
            value = effect.Value;
        }

        return value;
    }

    public Expr Then(Expr value) => Effect.Of(All, value);

    private Expr Address(Expr part) => Save(part, part.Type.IsInt ? "index" : "owner");
}
