using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>
/// Spells the tests that show a cheap arm to be safe, where only a null or a shared index is in doubt.
/// </summary>
/// <remarks>
/// They nearly always hold. Whether any lane takes the arm is a branch that no processor can predict.
/// </remarks>
internal sealed class ArmGuard
{
    private const int MostTests = 6;

    private readonly Variant _variant;
    private readonly ExpressionWriter _values;
    private readonly Statement[] _statements;
    private readonly HashSet<Variable?> _changed;

    private ArmGuard(Variant variant, ExpressionWriter values, List<Statement> arm)
    {
        (_variant, _values, _statements) = (variant, values, [.. arm.SelectMany(each => each.DescendantsAndSelf())]);
        _changed = [.. _statements.Select(each => each.Declared ?? ((each as Assign)?.Target as Local)?.Variable)];
    }

    /// <summary>The tests, or null if the arm may throw or be costly in any other way.</summary>
    public static string? Of(Variant variant, ExpressionWriter values, List<Statement> arm) =>
        new ArmGuard(variant, values, arm).Spell();

    private string? Spell()
    {
        // Reversed, a value comes after its operands, so each test may rely on those before it.
        Expr[] doubts = [.. _statements.SelectMany(each => each.OwnValues.Reverse()).Where(IsDoubt)];
        if (!_statements.All(Speculation.IsCheap) || !doubts.All(CanTest)
            || _statements.Any(each => each is Assign { Target: Element { Type.IsDouble: false } }))
        {
            return null;
        }

        string[] tests = [.. doubts.SelectMany(TestsOf).Distinct()];
        return tests.Length <= MostTests ? string.Join(" && ", tests) : null;
    }

    private bool IsDoubt(Expr value) => !Speculation.IsSafeItself(value, null) || _variant.Lookups.Contains(value);

    private bool CanTest(Expr doubt) => doubt is Element { FromEnd: false, Index.Type.IsInt: true } or Length
        or Field { Receiver.Type.IsReferenceType: true } && doubt.Operands.All(IsSteady);

    private bool IsSteady(Expr value) => !_variant.IsPartOfLookup(value)
        && (value.Type.IsBuffer || !_variant.IsVarying(value))
        && value.DescendantsAndSelf().All(part =>
            part is not (Local or Element { Type.IsDouble: true })
                || (part is Local local && !_changed.Contains(local.Variable)));

    private IEnumerable<string> TestsOf(Expr doubt)
    {
        Expr owner = doubt.Operands[0];
        string name = _values.Write(owner).Operand;
        if (owner.Type.IsReferenceType)
        {
            yield return _variant.IsVarying(owner) ? $"!{name}.IsEmpty" : $"{name} is not null";
        }

        if (doubt is Element element)
        {
            yield return $"unchecked((uint){_values.Write(element.Index).Operand} < (uint){name}.Length)";
        }
    }
}
