using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>
/// Follows values through variables that are assigned once, to tell what the objective makes from data.
/// </summary>
/// <remarks>A wrong guess costs a call that is inlined for nothing, or a refusal later; never a wrong result.</remarks>
internal sealed class Provenance(Host host)
{
    private readonly Dictionary<Variable, Expr> _definitions = [];
    private readonly HashSet<Variable> _shared = [];
    private readonly HashSet<Variable> _allocated = [];
    private readonly HashSet<ITypeSymbol> _made = new(SymbolEqualityComparer.Default);

    public void NoteShared(Variable variable) => _shared.Add(variable);

    public void NoteMade(ITypeSymbol type) => _made.Add(type);

    public void NoteAllocated(Variable variable)
    {
        NoteMade(variable.Type);
        _allocated.Add(variable);
    }

    public void NoteValue(Variable variable, Expr value)
    {
        if (!variable.IsReassigned)
        {
            _definitions[variable] = DefinitionOf(value);
            if (IsShared(value))
            {
                _shared.Add(variable);
            }
        }
    }

    /// <summary>
    /// The expression that a value comes from. It tells what the value is, and must not be run again.
    /// </summary>
    public Expr DefinitionOf(Expr value) => value switch
    {
        Effect or Reference or Cast { IsUpcast: true } => DefinitionOf(value.Operands[0]),
        Local local when _definitions.TryGetValue(local.Variable, out Expr? definition) => definition,
        _ => value,
    };

    /// <summary>Whether a value is null, if that can be told.</summary>
    public bool? IsNull(Expr value) => DefinitionOf(value) switch
    {
        Construct or Deferred or Literal { IsThis: true } => false,
        Local local when _allocated.Contains(local.Variable) && !local.Type.IsSpan => false,
        Literal { IsDefault: true, Type.IsReferenceType: true } => true,
        _ => null,
    };

    /// <summary>Whether a value exists as .NET has it, and is not one whose members will become variables.</summary>
    public bool IsShared(Expr value) => value switch
    {
        Effect or Reference or Cast or Slice => IsShared(value.Operands[0]),
        Deferred or Construct => false,
        { Type.IsNumber: true } or { Type.ElementType.IsNumber: true } or Literal or Scalar or Call or Refused => true,
        Local local when _shared.Contains(local.Variable) => true,
        Field or Element or Cell when value.Operands.Take(1).All(IsShared) => true,
        Choice choice when IsShared(choice.WhenTrue) && IsShared(choice.WhenFalse) => true,
        { Type: { IsValueType: true, IsSpan: false } } => host.Layouts.Of(value.Type) is null,
        _ => !value.Type.IsSpan && !_made.Any(type => host.Compilation.HasImplicitConversion(type, value.Type)),
    };
}
