using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Turns one method's operations into the tree, refusing whatever has effects outside the method.</summary>
/// <remarks>
/// An effect inside an expression, such as <c>k++</c>, becomes a statement ahead of it. Operands that C# would have
/// read before that effect are saved in temporaries. This file holds that machinery, and the variables.
/// </remarks>
internal sealed partial class BodyReader(Host host, MethodCatalog catalog, Method method)
{
    private const int DeepestNesting = 300;

    private readonly Dictionary<ISymbol, Variable> _variables =
        method.Parameters.ToDictionary(parameter => parameter.Symbol!, SymbolEqualityComparer.Default);

    private readonly HashSet<Variable> _keepTheirNames = [];
    private readonly BufferFlow _flow = new();
    private List<Statement> _statements = [];
    private SyntaxNode _at = null!;
    private int _blockDepth;
    private int _nesting;

    private ITypeSymbol Bool => host.Compilation.GetSpecialType(SpecialType.System_Boolean);

    private ITypeSymbol Int => host.Compilation.GetSpecialType(SpecialType.System_Int32);

    public void Read(IBlockOperation body)
    {
        _at = body.Syntax;
        CheckSignature();
        method.IsPure = true;
        _keepTheirNames.UnionWith(method.Parameters.Where(parameter => parameter.Symbol is IParameterSymbol));
        var block = new Block(ReadBlock(body)) { Source = body.Syntax };
        _flow.Solve();
        foreach (Variable variable in method.Variables)
        {
            RequireReach(variable.Type);
        }

        if (method.Variables.Any(variable => variable.Escapes && variable.Type.IsSpan))
        {
            throw Refusal.EscapingBuffer(body.Syntax);
        }

        // A captured variable that a local function assigns is its caller's variable.
        foreach (Variable captured in method.Parameters.Where(parameter => !_keepTheirNames.Contains(parameter)))
        {
            captured.IsRef = captured.IsReassigned;
        }

        if (method.Parameters.Any(parameter => parameter is { IsRef: true, Type: { IsNumber: false, Items: [] } }))
        {
            throw Refusal.Unsupported(body.Syntax, "assigning a caller's span or object");
        }

        CheckInParameters();
        NameVariables();
        method.Body = block;
    }

    private void CheckSignature()
    {
        IMethodSymbol symbol = method.Symbol;
        if (symbol.RefKind != RefKind.None || symbol.ContainingType.ExtensionParameter?.RefKind == RefKind.Ref)
        {
            throw Refusal.Unsupported(_at, symbol.RefKind != RefKind.None ? "a 'ref' return" : "a 'ref' receiver");
        }
    }

    // An 'in' value is passed on as a copy, which would show if it stood for something that the method writes.
    private void CheckInParameters()
    {
        IEnumerable<ITypeSymbol> copied = method.Parameters
            .Where(p => p.Symbol is IParameterSymbol { RefKind: RefKind.In or RefKind.RefReadOnlyParameter })
            .Where(p => !p.IsRef)
            .Select(p => p.Type);
        if (copied.Any(type => method.Parameters.Any(p => p.IsOutput && Holds(p.Type.ElementType ?? p.Type, type))))
        {
            throw Refusal.Unsupported(_at, "an 'in' parameter beside a writable one");
        }

        static bool Holds(ITypeSymbol whole, ITypeSymbol part) => whole.Is(part)
            || (whole.IsTupleType && part.IsTupleType) || part.Items.Any(item => Holds(whole, item))
            || whole.Items.Any(item => Holds(item, part));
    }

    // The user's names already suit the user's scopes. All others are made unique in the method.
    private void NameVariables()
    {
        var names = new NameScope(host.IsReserved);
        ILookup<bool, Variable> keeps =
            method.Variables.ToLookup(each => _keepTheirNames.Contains(each) && !host.IsReserved(each.Name));
        foreach (Variable variable in keeps[true])
        {
            names.Reserve(variable.Name);
            variable.Name = Syntax.Identifier(variable.Name);
        }

        foreach (Variable variable in keeps[false])
        {
            variable.Name = names.Take(variable.Name);
        }
    }

    private void Add(Statement statement)
    {
        if (statement is Declare declare)
        {
            _flow.AddView(declare.Variable, declare.Value);
        }

        _statements.Add(statement with { Source = _at });
    }

    /// <summary>Gathers the statements that an action adds, as a block of their own.</summary>
    private List<Statement> Nested(Action read)
    {
        List<Statement> outer = _statements;
        List<Statement> inner = _statements = [];
        _blockDepth++;
        read();
        _blockDepth--;
        _statements = outer;
        return inner;
    }

    private (List<Statement> Before, Expr Value) Nested(Func<Expr> read)
    {
        Expr value = null!;
        return (Nested(() => { value = read(); }), value);
    }

    private T At<T>(IOperation operation, Func<T> read)
    {
        SyntaxNode outer = _at;
        _at = operation.Syntax;
        if (operation is IInvalidOperation || operation.Type?.TypeKind == TypeKind.Error)
        {
            throw Refusal.Invalid(_at);
        }

        T result = ++_nesting > DeepestNesting ? throw Refusal.TooDeep(_at) : read();
        _nesting--;
        _at = outer;
        return result;
    }

    private Variable NewVariable(string name, ITypeSymbol type, ISymbol? symbol = null)
    {
        var variable = new Variable(name, type, symbol) { Depth = _blockDepth };
        method.Variables.Add(variable);
        return symbol is null ? variable : _variables[symbol] = variable;
    }

    private Variable NewLocal(ILocalSymbol symbol)
    {
        Variable variable = symbol.IsRef
            ? throw Refusal.Unsupported(_at, "this 'ref' local")
            : NewVariable(symbol.Name, symbol.Type, symbol);
        _keepTheirNames.Add(variable);
        return variable;
    }

    /// <summary>Finds a variable. One that belongs to an enclosing method becomes a further parameter.</summary>
    private Local Lookup(ISymbol symbol, ITypeSymbol type)
    {
        if (!_variables.TryGetValue(symbol, out Variable? variable))
        {
            if (symbol.ContainingSymbol.Is(method.Symbol.OriginalDefinition))
            {
                throw Refusal.Unsupported(_at, $"using '{symbol.Name}' ahead of its declaration");
            }

            variable = _variables[symbol] = new Variable(symbol is ITypeSymbol ? "self" : symbol.Name, type, symbol);
            method.Variables.Add(variable);
            method.Parameters.Add(variable);
        }

        return new Local(variable);
    }

    private Local Temporary(string name, ITypeSymbol type, Expr? value)
    {
        Variable variable = NewVariable(name, type);
        Add(new Declare(variable, value));
        return new Local(variable);
    }

    /// <summary>Makes a value safe to mention more than once.</summary>
    private Expr Share(Expr value, string name = "value") =>
        value is Literal or Local ? value : Temporary(name, value.Type, value);

    /// <summary>Keeps a value from being changed by the statements added since the given position.</summary>
    private Expr Pin(Expr value, int position)
    {
        if (position == _statements.Count || value is Literal or Local { Variable.Symbol: null })
        {
            return value;
        }

        Variable saved = NewVariable("saved", value.Type);
        _flow.AddView(saved, value);
        _statements.Insert(position, new Declare(saved, value) { Source = _at });
        return new Local(saved);
    }

    /// <summary>Reads operands from left to right.</summary>
    private Expr[] ReadAll(params IEnumerable<IOperation> operations)
    {
        (Expr Value, bool IsPlace, int End)[] read = [.. operations.Select(operation =>
            operation is IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument
                ? (ReadPlace(argument.Value), true, _statements.Count)
                : (Read(operation), false, _statements.Count))];
        var values = new Expr[read.Length];
        for (int i = read.Length - 1, last = _statements.Count; i >= 0; i--)
        {
            (Expr value, bool isPlace, int end) = read[i];
            values[i] = end == last ? value : isPlace ? PinPlace(value, end) : Pin(value, end);
        }

        return values;
    }

    // A method that names something out of reach can still be called as it is, but not copied.
    private void RequireReach(ISymbol symbol, ITypeSymbol? through = null)
    {
        if (symbol is ITypeSymbol { TypeKind: TypeKind.Error or TypeKind.Pointer or TypeKind.Dynamic })
        {
            throw symbol is IErrorTypeSymbol ? Refusal.Invalid(_at) : Refusal.Unsupported(_at, $"'{symbol}'");
        }

        if (symbol is not ITypeSymbol { IsNumber: true, TypeKind: TypeKind.Struct } && !host.CanReach(symbol, through))
        {
            method.Obstacle ??= Refusal.OutOfReach(_at, symbol.Name);
        }
    }
}
