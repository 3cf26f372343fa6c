using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>
/// Reads all that a constructor does: the initialisers of members, the base's constructor, and its body.
/// </summary>
internal sealed class ConstructorReader(FunctionReader reader)
{
    private readonly IMethodSymbol _constructor = reader.Function.Symbol.OriginalDefinition;

    public List<Statement> Read(IConstructorBodyOperation? source)
    {
        INamedTypeSymbol type = _constructor.ContainingType;
        var chained = ((source?.Initializer as IExpressionStatementOperation)?.Operation ?? source?.Initializer)
            as IInvocationOperation;
        bool callsOwn =
            chained is { TargetMethod.IsImplicitlyDeclared: false } && chained.TargetMethod.ContainingType.Is(type);
        return
        [
            .. callsOwn ? [] : reader.Statements.ReadAsStatement(InitializeMembers),
            .. reader.Statements.ReadAsStatement(steps => Chain(chained, steps)),
            .. reader.Statements.ReadBlock(FunctionCatalog.BodyOf(source)),
        ];
    }

    private void InitializeMembers(Steps steps)
    {
        // The only constructor that is made up and takes a parameter is a record's copy constructor.
        if (_constructor is { IsImplicitlyDeclared: true, Parameters.IsEmpty: false })
        {
            steps.Add(new Discard(reader.Refuse(Refusal.UnknownCode(null, _constructor))));
        }

        IEnumerable<IParameterSymbol> primary = _constructor.IsPrimaryConstructor ? _constructor.Parameters : [];
        foreach (IParameterSymbol parameter in primary.Where(MemberReader.IsCaptured))
        {
            steps.Add(new Assign(
                reader.Members.ReadParameter(parameter), new Local(reader.VariableOf(parameter, parameter.Type))));
        }

        foreach (ISymbol member in _constructor.ContainingType.GetMembers().Where(member => !member.IsStatic))
        {
            if (InitialValue(member, primary) is { } value)
            {
                ITypeSymbol type = reader.Types.Of((member as IFieldSymbol)?.Type ?? ((IPropertySymbol)member).Type);
                steps.Add(new Assign(
                    new Field(reader.Host.Layouts.Resolve(reader.Types.Member(member), type), reader.Self), value));
            }
        }
    }

    private Expr? InitialValue(ISymbol member, IEnumerable<IParameterSymbol> primary)
    {
        SyntaxNode? declaration = member is IFieldSymbol or IPropertySymbol
            ? member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            : null;
        EqualsValueClauseSyntax? initializer = (declaration as VariableDeclaratorSyntax)?.Initializer
            ?? (declaration as PropertyDeclarationSyntax)?.Initializer;
        return initializer is not null
            ? reader.Catalog.OperationOf(initializer, member) is ISymbolInitializerOperation operation
                ? reader.Read(operation.Value)
                : reader.Refuse(Refusal.Invalid(null))
            : declaration is ParameterSyntax && primary.FirstOrDefault(p => p.Name == member.Name) is { } positional
                ? reader.Members.ReadParameter(positional)
                : null;
    }

    private void Chain(IInvocationOperation? written, Steps steps)
    {
        INamedTypeSymbol type = _constructor.ContainingType;
        IMethodSymbol? next = written?.TargetMethod
            ?? type.BaseType?.InstanceConstructors.FirstOrDefault(each => each.Parameters.IsEmpty);
        if (next is null)
        {
            steps.Add(new Discard(reader.Refuse(Refusal.UnknownCode(null, _constructor))));
        }
        else if (next.ContainingType.SpecialType == SpecialType.None
            && !(type.IsValueType && next.IsImplicitlyDeclared))
        {
            Expr self = type.IsValueType ? new Reference(reader.Self) : reader.Self;
            Expr[] arguments = reader.Members.ReadArguments(written?.Arguments ?? [], steps, self);
            steps.Add(
                new Discard(new Invocation(next.ReturnType, reader.Types.Member(next), arguments) { IsDirect = true }));
        }
    }
}
