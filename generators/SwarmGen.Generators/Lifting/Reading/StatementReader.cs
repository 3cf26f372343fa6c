using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>
/// Reads statements. Every loop but <c>foreach</c> becomes a <c>for</c>, and a switch a chain of tests.
/// </summary>
internal sealed class StatementReader(FunctionReader reader)
{
    private readonly Dictionary<ISymbol, Label> _labels = new(SymbolEqualityComparer.Default);
    private Steps _output = new();
    private List<Statement> _declaredAhead = [];

    public List<Statement> ReadBlock(IOperation? body) => Nested(() => Read(body));

    /// <summary>Reads what a callback adds as one statement of the source.</summary>
    public List<Statement> ReadAsStatement(Action<Steps> read) => Nested(() => AsStatement(() => read(_output)));

    /// <summary>Declares what <c>out var</c> or a pattern names, in scope for the whole of its statement.</summary>
    public Local DeclareAhead(ILocalSymbol symbol)
    {
        Variable variable = reader.VariableOf(symbol, symbol.Type);
        _declaredAhead.Add(new Declare(variable, null));
        return new Local(variable);
    }

    private List<Statement> Nested(Action read)
    {
        Steps outer = _output;
        Steps inner = _output = new();
        read();
        _output = outer;
        return inner.All;
    }

    private void Read(IOperation? operation)
    {
        if (operation is not null)
        {
            reader.Inside(operation, () => Refuse(Refusal.TooDeep(reader.At)), () => AsStatement(() => Add(operation)));
        }
    }

    private void ReadAll(IEnumerable<IOperation> operations)
    {
        foreach (IOperation operation in operations)
        {
            Read(operation);
        }
    }

    private bool AsStatement(Action add)
    {
        (List<Statement> outer, List<Statement> output, int start) = (_declaredAhead, _output.All, _output.All.Count);
        _declaredAhead = [];
        add();
        output.InsertRange(start, _declaredAhead);
        _declaredAhead = outer;
        for (int i = start; i < output.Count; i++)
        {
            output[i] = output[i].Source is null ? output[i] with { Source = reader.At } : output[i];
        }

        return true;
    }

    private bool Refuse(Refusal reason)
    {
        _output.Add(new Discard(reader.Refuse(reason)));
        return false;
    }

    private void Add(IOperation operation)
    {
        switch (operation)
        {
            case IEmptyOperation or ILocalFunctionOperation:
                break;
            case IBlockOperation block:
                ReadAll(block.Operations);
                break;
            case ILabeledOperation labeled:
                Read(labeled.Operation);
                break;
            case IVariableDeclarationGroupOperation group:
                group.Declarations.SelectMany(each => each.Declarators).ToList().ForEach(AddDeclaration);
                break;
            case IExpressionStatementOperation statement:
                reader.Assignments.AddEffect(statement.Operation, _output);
                break;
            case IConditionalOperation branch:
                _output.Add(
                    new If(reader.Read(branch.Condition), ReadBlock(branch.WhenTrue), ReadBlock(branch.WhenFalse)));
                break;
            case ISwitchOperation selection:
                AddSwitch(selection);
                break;
            case IForLoopOperation loop:
                AddLoop(loop, Nested(() => ReadAll(loop.Before)), loop.Condition, () => ReadAll(loop.AtLoopBottom));
                break;
            case IWhileLoopOperation { ConditionIsTop: false, Condition: { } test } loop:
                AddLoop(loop, [], null, () => _output.Add(new If(reader.Read(test), [], [JumpTo(loop.ExitLabel)])));
                break;
            case IWhileLoopOperation loop:
                AddLoop(loop, [], loop.Condition, () => { });
                break;
            case IForEachLoopOperation { IsAsynchronous: false, Syntax: CommonForEachStatementSyntax syntax } loop:
                AddForEach(loop, syntax);
                break;
            case IBranchOperation { BranchKind: BranchKind.Break or BranchKind.Continue } jump:
                _output.Add(JumpTo(jump.Target));
                break;
            case IReturnOperation exit:
                Expr? value = exit.ReturnedValue is null ? null : reader.Read(exit.ReturnedValue);
                reader.Function.IsIterator |= exit.Kind != OperationKind.Return;
                _output.Add(exit.Kind == OperationKind.YieldReturn && value is not null
                    ? new Yield(value)
                    : new Return(value));
                break;
            case IThrowOperation thrown:
                _output.Add(reader.Objects.ReadThrow(thrown));
                break;
            default:
                Refuse(Constructs.Refuse(operation, reader.At));
                ReadAll(operation.ChildOperations.OfType<IBlockOperation>());
                break;
        }
    }

    private Label LabelOf(ILabelSymbol symbol) =>
        _labels.TryGetValue(symbol, out Label? label) ? label : _labels[symbol] = new Label();

    private Jump JumpTo(ILabelSymbol symbol) => new(LabelOf(symbol));

    private void AddDeclaration(IVariableDeclaratorOperation declarator)
    {
        ILocalSymbol local = declarator.Symbol;
        IOperation? initializer = declarator.GetVariableInitializer()?.Value;
        if (local.IsRef && initializer is not null)
        {
            // The inliner lets a variable that is given a reference stand for its place.
            Expr place = reader.Assignments.ReadReference(initializer, isWritten: local.RefKind == RefKind.Ref);
            _output.Add(new Declare(reader.VariableOf(local, local.Type), place));
        }
        else if (!local.IsConst)
        {
            Expr? value = initializer is null ? null : reader.Read(initializer);
            _output.Add(new Declare(reader.VariableOf(local, local.Type), value));
        }
    }

    private void AddLoop(ILoopOperation loop, List<Statement> start, IOperation? test, Action readStep) => _output.Add(
        new Loop(
            start,
            test is null ? null : reader.Read(test),
            Nested(readStep),
            ReadBlock(loop.Body),
            LabelOf(loop.ExitLabel),
            LabelOf(loop.ContinueLabel)));

    private void AddForEach(IForEachLoopOperation loop, CommonForEachStatementSyntax syntax)
    {
        Expr items = reader.Read(loop.Collection is IConversionOperation { IsImplicit: true, Operand.Type: { } } cast
            ? cast.Operand
            : loop.Collection);
        ITypeSymbol itemType = reader.Types.Of(
            loop.SemanticModel.GetForEachStatementInfo(syntax).ElementType ?? reader.Host.Compilation.ObjectType);
        ILocalSymbol? local = (loop.LoopControlVariable as IVariableDeclaratorOperation)?.Symbol;
        Variable? named = local is null ? null : reader.VariableOf(local, local.Type);
        Variable item = named is not null && named.Type.Is(itemType) ? named : new Variable("item", itemType);
        List<Statement> body = Nested(() =>
        {
            if (named is null)
            {
                reader.Assignments.Deconstruct(loop.LoopControlVariable, () => new Local(item), _output);
            }
            else if (named != item)
            {
                bool isChecked = reader.Host.Compilation.Options.CheckOverflow
                    || syntax.FirstAncestorOrSelf<CheckedStatementSyntax>()?.Keyword.Text == "checked";
                _output.Add(new Declare(named, reader.Operators.Convert(new Local(item), named.Type, isChecked)));
            }

            Read(loop.Body);
        });
        _output.Add(new ForEach(item, items, body, LabelOf(loop.ExitLabel), LabelOf(loop.ContinueLabel))
        {
            IsByReference = local?.IsRef == true,
        });
    }

    private void AddSwitch(ISwitchOperation selection)
    {
        Expr subject = _output.Declare("subject", reader.TypeOf(selection.Value), reader.Read(selection.Value));
        List<Statement>[] bodies = [.. selection.Cases.Select(section => Nested(() => AddSection(selection, section)))];
        List<Statement> chain =
            bodies.Where((_, i) => selection.Cases[i].Clauses.Any(IsDefault)).FirstOrDefault() ?? [];
        for (int i = bodies.Length - 1; i >= 0; i--)
        {
            // A case that shares the default section still comes before the later cases that it overlaps.
            IEnumerable<ICaseClauseOperation> clauses = selection.Cases[i].Clauses.Where(clause => !IsDefault(clause));
            Expr[] tests = [.. clauses.Select(clause => reader.Patterns.Match(subject, clause))];
            chain = tests.Length == 0 ? chain : [new If(tests.Aggregate(reader.Operators.Or), bodies[i], chain)];
        }

        _output.Add(new Block(chain, LabelOf(selection.ExitLabel)));

        static bool IsDefault(ICaseClauseOperation clause) => clause.CaseKind == CaseKind.Default;
    }

    private void AddSection(ISwitchOperation selection, ISwitchCaseOperation section)
    {
        // Sections share one scope in C#, but each gets a block of its own here.
        foreach (ILocalSymbol local in selection.Locals.Where(local =>
            !local.IsConst && !section.Syntax.Span.Contains(local.Locations[0].SourceSpan)
            && section.Descendants().OfType<ILocalReferenceOperation>().Any(use => use.Local.Is(local))))
        {
            _output.Add(new Declare(reader.VariableOf(local, local.Type), null));
        }

        ReadAll(section.Body);
    }
}
