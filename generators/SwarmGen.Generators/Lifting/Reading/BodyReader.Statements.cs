using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

// Statements. Every kind of loop becomes a 'for'.
internal sealed partial class BodyReader
{
    private List<Statement> _expressionVariables = [];

    private List<Statement> ReadBlock(IOperation? body) =>
        Nested(() => ReadStatements(body switch { null => [], IBlockOperation all => all.Operations, _ => [body] }));

    private void ReadStatement(IOperation operation) => At(operation, () =>
    {
        // What 'out var' and patterns declare stays in scope past any branch that their expression turns into.
        (List<Statement> outer, int start) = (_expressionVariables, _statements.Count);
        _expressionVariables = [];
        AddStatement(operation);
        _statements.InsertRange(start, _expressionVariables);
        return _expressionVariables = outer;
    });

    private void AddStatement(IOperation operation)
    {
        switch (operation)
        {
            case IEmptyOperation or ILocalFunctionOperation:
                break;
            case IBlockOperation:
                Add(new Block(ReadBlock(operation)));
                break;
            case IVariableDeclarationGroupOperation group:
                foreach (IVariableDeclaratorOperation declarator in group.Declarations.SelectMany(d => d.Declarators))
                {
                    AddDeclaration(declarator);
                }

                break;
            case IExpressionStatementOperation statement:
                AddEffect(statement.Operation);
                break;
            case IConditionalOperation branch:
                Add(Branch(Read(branch.Condition), ReadBlock(branch.WhenTrue), ReadBlock(branch.WhenFalse)));
                break;
            case ISwitchOperation selection:
                Add(new Block(Nested(() => AddSwitch(selection))));
                break;
            case IForLoopOperation loop:
                AddLoop(loop.Before, loop.Condition, () => ReadStatements(loop.AtLoopBottom), loop.Body);
                break;
            case IWhileLoopOperation { ConditionIsTop: true } loop:
                AddLoop([], loop.Condition, () => { }, loop.Body);
                break;
            case IWhileLoopOperation { Condition: { } condition } loop:
                AddLoop([], null, () => BreakUnless(Read(condition)), loop.Body);
                break;
            case IForEachLoopOperation { IsAsynchronous: false } loop:
                AddForEach(loop);
                break;
            case IBranchOperation { BranchKind: BranchKind.Continue }:
                Add(new Continue());
                break;
            case IBranchOperation { BranchKind: BranchKind.Break } jump
                when jump.GetCorrespondingOperation() is ILoopOperation:
                Add(new Break());
                break;
            case IBranchOperation { BranchKind: BranchKind.Break }:
                throw new Refusal(_at, "this 'break' leaves a 'switch' section early", "Put the rest under an 'else'");
            case IReturnOperation { Kind: OperationKind.Return } exit:
                Add(new Return(exit.ReturnedValue is null ? null : Read(exit.ReturnedValue)));
                break;
            case IThrowOperation thrown:
                AddThrow(thrown);
                break;
            case ITryOperation:
                throw Refusal.Try(_at);
            default:
                throw Refusal.Unsupported(_at, _at is StatementSyntax ? $"'{_at.GetFirstToken()}'" : "this construct");
        }
    }

    private void ReadStatements(IEnumerable<IOperation> operations)
    {
        foreach (IOperation operation in operations)
        {
            ReadStatement(operation);
        }
    }

    private void AddDeclaration(IVariableDeclaratorOperation declarator)
    {
        if (declarator.Symbol.IsConst)
        {
            return;
        }

        if (declarator.Symbol.IsRef && declarator.GetVariableInitializer() is { } referent)
        {
            Expr place = FixPlace(ReadPlace(referent.Value));
            AddAlias(declarator.Symbol, place);
            Add(new Discard(place));
            return;
        }

        Variable variable = NewLocal(declarator.Symbol);
        Expr? value = declarator.GetVariableInitializer() is { } initializer ? Read(initializer.Value) : null;
        if (_statements.LastOrDefault() is Allocate { Variable.Symbol: null } memory
            && (value as Local)?.Variable == memory.Variable)
        {
            variable.IsAllocated = true;
            _statements[_statements.Count - 1] = memory with { Variable = variable };
        }
        else
        {
            Add(new Declare(variable, value));
        }
    }

    private void AddLoop(IEnumerable<IOperation> before, IOperation? test, Action readStep, IOperation body)
    {
        List<Statement> start = Nested(() => ReadStatements(before));
        _blockDepth++;
        (List<Statement> prologue, Expr? condition) = test is null ? ([], null!) : Nested(() => Read(test));
        List<Statement> step = Nested(readStep);
        List<Statement> pass = ReadBlock(body);
        _blockDepth--;

        // A 'for' header holds only expressions. A longer step or condition moves to the top of the body.
        bool stepMoves = !step.All(statement => statement is Assign { Target.Type.IsTupleType: false });
        if (stepMoves || prologue.Count > 0)
        {
            List<Statement> exit = condition is null ? [] : Nested(() => BreakUnless(condition));
            (pass, condition) = ([.. prologue, .. exit, new Block(pass)], null);
        }

        if (stepMoves)
        {
            var repeating = new Local(NewVariable("repeating", Bool));
            start.Add(new Declare(repeating.Variable, Constants.Of(Bool, false)));
            pass.Insert(0, new If(repeating, step, []));
            step = [new Assign(repeating, Constants.Of(Bool, true))];
        }

        Add(new Loop(start, condition, step, pass));
    }

    private void BreakUnless(Expr condition) => Add(new If(new Unary("!", condition), [new Break()], []));

    private void AddForEach(IForEachLoopOperation loop)
    {
        IOperation source = loop.Collection is IConversionOperation { IsImplicit: true, Operand.Type: not null } cast
            ? cast.Operand
            : loop.Collection;
        Expr collection = Read(source);
        ITypeSymbol type = collection.Type;
        ITypeSymbol? cellType = type is IArrayTypeSymbol { Rank: 2 } grid ? grid.ElementType : null;
        ITypeSymbol itemType = type.ElementType ?? cellType ?? KnownMembers.ItemOfList(type)
            ?? throw new Refusal(source.Syntax, "this sequence may run code as it is read", "Keep it in an array");
        bool mayBeReplaced = loop.Body.Descendants().Any(part =>
            part is IAssignmentOperation { Target.Type.IsNumber: false }
                or IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction });
        Expr items = mayBeReplaced ? Temporary("items", type, collection) : Share(collection, "items");
        string size = cellType is not null || type.Name == "ImmutableArray" ? "{0}.Length" : "{0}.Count";
        Expr count = type.IsBuffer ? new Length(Int, items) : new Scalar(Int, size, items);
        string item = cellType is null ? "{0}[{1}]" : "{0}[{1} / {0}.GetLength(1), {1} % {0}.GetLength(1)]";
        AddCountedLoop(count, index =>
        {
            Expr value = type.IsBuffer
                ? new Element(itemType, items, index)
                : new Scalar(itemType, item, items, index);
            if (loop.LoopControlVariable is IVariableDeclaratorOperation { Symbol: { IsRef: true } alias })
            {
                AddAlias(alias, value);
            }
            else if (loop.LoopControlVariable is IVariableDeclaratorOperation { Symbol: var symbol })
            {
                Add(new Declare(NewLocal(symbol), Convert(value, symbol.Type)));
            }
            else
            {
                Deconstruct(loop.LoopControlVariable, () => value);
            }

            _statements.AddRange(ReadBlock(loop.Body));
        });
    }

    private void AddCountedLoop(Expr count, Action<Local> readBody)
    {
        var index = new Local(NewVariable("index", Int));
        Add(new Loop(
            [new Declare(index.Variable, Constants.Of(Int, 0))],
            new Binary(Bool, index, "<", count),
            [new Assign(index, new Binary(Int, index, "+", Constants.Of(Int, 1)))],
            Nested(() => readBody(index))));
    }
}
