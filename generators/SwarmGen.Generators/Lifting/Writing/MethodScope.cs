using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>The names in one generated method. No two variables share one, so no scope hides another.</summary>
internal sealed class MethodScope
{
    private readonly Dictionary<Variable, string> _variables = [];

    public MethodScope(Host host, Variant variant)
    {
        (Host, Variant) = (host, variant);
        Names = new NameScope(name => host.IsReserved(name) || host.Members.HasGiven(name));
        variant.Method.Parameters.ForEach(parameter => NameOf(parameter));
        Masks = [Names.Take("live")];
    }

    public Host Host { get; }

    public Variant Variant { get; }

    public NameScope Names { get; }

    /// <summary>The mask of each region around the code that is being written, outermost first.</summary>
    public List<string> Masks { get; }

    /// <summary>The mask of the lanes that are running just now.</summary>
    public string Mask => Masks[^1];

    public string NameOf(Variable variable) => _variables.TryGetValue(variable, out string? name)
        ? name
        : _variables[variable] = Names.Take(variable.Name is "" or "_" or ['<', ..] ? "unnamed" : variable.Name);
}
