using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Reads one body. It keeps the variables, and hands each construct to the reader of its kind.</summary>
/// <remarks>Reading judges nothing and follows no call: it only says in few nodes what C# says in many.</remarks>
internal sealed class FunctionReader
{
    private const int DeepestNesting = 300;

    private readonly Dictionary<ISymbol, Variable> _variables = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, Function> _localFunctions = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, Expr?> _delegates = new(SymbolEqualityComparer.Default);
    private readonly FunctionReader? _outer;
    private readonly bool _isModel;
    private int _nesting;

    public FunctionReader(Host host, FunctionCatalog catalog, IMethodSymbol symbol, FunctionReader? outer)
    {
        (Host, Catalog, _outer, _isModel) = (host, catalog, outer, ModelLibrary.Declares(symbol));
        _nesting = outer?._nesting ?? 0;
        Types = new TypeMap(host, symbol, outer?.Types);
        IMethodSymbol definition = symbol.OriginalDefinition.PartialImplementationPart ?? symbol.OriginalDefinition;
        Function = new Function(symbol, Types.Of(definition.ReturnType));
        if (symbol is { IsStatic: false, IsNested: false })
        {
            Function.Parameters.Add(definition.ContainingType.ExtensionParameter is { } receiver
                ? VariableOf(receiver, receiver.Type)
                : Self.Variable);
        }

        Function.Parameters.AddRange(definition.Parameters.Select(parameter =>
            _variables[parameter] = new Variable(parameter.Name, Types.Of(parameter.Type), parameter)));
        (Statements, Values, Operators, Assignments) = (new(this), new(this), new(this), new(this));
        (Patterns, Members, Objects, Buffers) = (new(this), new(this), new(this), new(this));
    }

    public Host Host { get; }

    public FunctionCatalog Catalog { get; }

    public Function Function { get; }

    public TypeMap Types { get; }

    public StatementReader Statements { get; }

    public ValueReader Values { get; }

    public OperatorReader Operators { get; }

    public AssignmentReader Assignments { get; }

    public PatternReader Patterns { get; }

    public MemberReader Members { get; }

    public ObjectReader Objects { get; }

    public BufferReader Buffers { get; }

    /// <summary>The user's code that is being read; null in a model.</summary>
    public SyntaxNode? At { get; private set; }

    public Local Self => _outer?.Self ?? new(VariableOf(Owner, Owner));

    private INamedTypeSymbol Owner => Function.Symbol.ContainingType.OriginalDefinition;

    public Expr Read(IOperation operation) => Inside(operation, () => Refuse(Refusal.TooDeep(At), operation), () =>
    {
        Expr value = operation is IInvalidOperation || operation.Type?.TypeKind == TypeKind.Error
            ? Refuse(Refusal.Invalid(At), operation)
            : Values.Read(operation);
        return value.Source is null ? value with { Source = At } : value;
    });

    /// <summary>Reads part of an operation, unless it is nested too deeply for the stack.</summary>
    public T Inside<T>(IOperation operation, Func<T> giveUp, Func<T> read)
    {
        SyntaxNode? outer = At;
        At = _isModel ? null : operation.Syntax;
        T result = ++_nesting > DeepestNesting ? giveUp() : read();
        _nesting--;
        At = outer;
        return result;
    }

    public ITypeSymbol TypeOf(IOperation? operation) =>
        operation?.Type is { } type ? Types.Of(type) : Host.Compilation.ObjectType;

    public Refused Refuse(Refusal reason, IOperation? operation = null) => new(TypeOf(operation), reason);

    public Refused Unsupported(string construct, string advice, IOperation? operation = null) =>
        Refuse(Refusal.Unsupported(At, construct, advice), operation);

    /// <summary>The variable of a local, a parameter or <c>this</c>, which may belong to a function around.</summary>
    public Variable VariableOf(ISymbol symbol, ITypeSymbol type) =>
        _variables.TryGetValue(symbol, out Variable? variable) ? variable
        : _outer is not null && !Declares(symbol) ? _outer.VariableOf(symbol, type)
        : _variables[symbol] = new Variable(symbol is ITypeSymbol ? "self" : symbol.Name, Types.Of(type), symbol);

    public Function ReadLambda(IAnonymousFunctionOperation lambda)
    {
        var reader = new FunctionReader(Host, Catalog, lambda.Symbol, this);
        reader.Function.Body = reader.Statements.ReadBlock(lambda.Body);
        return reader.Function;
    }

    /// <summary>Reads the delegate that a variable outside this function holds. Null while it is being read.</summary>
    public Expr? ReadOnce(ISymbol holder, IOperation creation)
    {
        if (_outer is not null)
        {
            return _outer.ReadOnce(holder, creation);
        }

        if (!_delegates.TryGetValue(holder, out Expr? known))
        {
            _delegates[holder] = null;
            _delegates[holder] = known = Read(creation);
        }

        return known;
    }

    public Function? ReadLocalFunction(IMethodSymbol symbol)
    {
        if (_outer is not null && !Declares(symbol))
        {
            return _outer.ReadLocalFunction(symbol);
        }

        if (!_localFunctions.TryGetValue(symbol, out Function? function)
            && FunctionCatalog.BodyOf(Catalog.SourceOf(symbol)) is { } body)
        {
            var reader = new FunctionReader(Host, Catalog, symbol, this);
            _localFunctions[symbol] = function = reader.Function;
            reader._nesting = ++_nesting;
            function.Body = reader.Statements.ReadBlock(body);
            _nesting--;
        }

        return function;
    }

    /// <summary>Whether a local belongs to code that is being read, and is not captured from outside it.</summary>
    public bool Encloses(ILocalSymbol local) => Declares(local) || _outer?.Encloses(local) == true;

    private bool Declares(ISymbol symbol) =>
        symbol.ContainingSymbol.OriginalDefinition.Is(Function.Symbol.OriginalDefinition);
}
