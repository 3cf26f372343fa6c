using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Keeps count, during a walk, of the regions around the code: those that only some lanes enter.</summary>
/// <remarks>A region is an arm of a varying <c>if</c>, or a block, loop or pass that lanes leave unevenly.</remarks>
internal sealed class Regions(Variant variant)
{
    private readonly Dictionary<Variable, int> _variables = [];
    private readonly Dictionary<Label, int> _labels = [];

    public int Current { get; private set; }

    private int Caller => variant.SparesCaller || variant.ReturnsUnevenly ? -1 : 0;

    public void Declare(Variable variable) => _variables[variable] = variable.IsRef ? Caller : Current;

    public void Within(bool isRegion, Action visit)
    {
        Current += isRegion ? 1 : 0;
        visit();
        Current -= isRegion ? 1 : 0;
    }

    /// <summary>Visits the code that a jump to the label leaves.</summary>
    public void Within(Label end, Action visit) => Within(variant.Uneven.Contains(end), () =>
    {
        _labels[end] = Current;
        visit();
    });

    /// <summary>Whether a jump from here leaves some of the label's lanes behind.</summary>
    public bool IsOutside(Label label) => _labels[label] != Current;

    /// <summary>Whether a lane that is idle here could read a place later.</summary>
    public bool IsOutside(Expr place) => place is Local local
        ? _variables[local.Variable] != Current
        : place is not Element element || AreElementsOutside(element.Buffer);

    // A view may show memory from anywhere, so only the variable that allocated it is taken at its word.
    public bool AreElementsOutside(Expr buffer) => Places.Origins(buffer).Any(origin => Current
        != (origin is Local { Variable: { IsReassigned: false } owner } && variant.Lifetimes.ContainsKey(owner)
            ? _variables[owner]
            : Caller));
}
