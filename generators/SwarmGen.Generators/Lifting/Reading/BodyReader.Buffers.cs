using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

// Spans and arrays: elements, slices and scratch memory.
internal sealed partial class BodyReader
{
    private Expr ReadIndexed(ITypeSymbol type, IOperation container, IReadOnlyList<IOperation> indices)
    {
        if (indices is [IRangeOperation range] && container.Type is { IsBuffer: true })
        {
            (IOperation? start, string startMark) = Position(range.LeftOperand);
            (IOperation? end, string endMark) = Position(range.RightOperand);
            Expr[] parts = ReadAll(new[] { container, start, end }.OfType<IOperation>());
            string from = start is null ? "" : startMark + "{1:p}";
            string to = end is null ? "" : $"{endMark}{{{parts.Length - 1}:p}}";
            Expr whole = AsSpan(parts[0]);
            var slice = new Slice(whole.Type, $"{{0:p}}[{from}..{to}]", whole, [.. parts.Skip(1)]);
            return type.IsSpan ? slice : CopyToArray(type, slice);
        }

        if (indices is [var last] && KnownMembers.ItemOfList(container.Type!) is not null
            && Position(last) is ({ } offset, "^"))
        {
            return new Scalar(type, "{0:p}[^{1:p}]", ReadAll(container, offset));
        }

        if (indices is [var only] && container.Type is { IsBuffer: true }
            && Position(only) is ({ Type.IsNumber: true } index, var mark))
        {
            Expr[] parts = ReadAll(container, index);
            return new Element(type, parts[0], parts[1], FromEnd: mark != "");
        }

        return container.Type is IArrayTypeSymbol { Rank: > 1 }
            ? new Scalar(type, $"{{0:p}}[{Holes(1, indices.Count)}]", ReadAll([container, .. indices]))
            : throw Refusal.Unsupported(_at, "this kind of index");
    }

    private static (IOperation? Offset, string Mark) Position(IOperation? index) => index switch
    {
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd => (fromEnd.Operand, "^"),
        IConversionOperation { Type.Name: "Index" } conversion => Position(conversion.Operand),
        _ => (index, ""),
    };

    private Expr? TryReadBufferProperty(IPropertyReferenceOperation reference) =>
        reference.Instance is not { Type.IsBuffer: true } buffer ? null : reference.Property switch
        {
            { IsIndexer: true } => ReadIndexed(reference.Type!, buffer, [.. reference.Arguments.Select(a => a.Value)]),
            { Name: "Length" } => new Length(Int, Read(buffer)),
            { Name: "IsEmpty" } => new Binary(Bool, new Length(Int, Read(buffer)), "==", Constants.Of(Int, 0)),
            _ => null,
        };

    private Expr? TryReadBufferCall(IInvocationOperation call)
    {
        IMethodSymbol target = call.TargetMethod;
        if (target is { Name: "Slice", ContainingType.IsSpan: true } || (IsSpanExtension(target, "AsSpan")
            && target.Parameters[0].Type.IsBuffer && target.Parameters.Skip(1).All(p => p.Type.IsInt)))
        {
            Expr[] parts = ReadOperands(call.Instance, call.Arguments);
            Expr span = Convert(parts[0], call.Type!);
            return parts.Length == 1
                ? span
                : new Slice(call.Type!, $"{{0:p}}.Slice({Holes(1, parts.Length - 1)})", span, [.. parts.Skip(1)]);
        }

        return target is { Name: "ToArray", ContainingType.IsSpan: true }
            ? CopyToArray(call.Type!, Read(call.Instance!))
            : null;
    }

    private static bool IsSpanExtension(IMethodSymbol target, string name) =>
        target.Name == name && target.ContainingType.Name == "MemoryExtensions" && target.IsIn("System");

    private bool TryAddSpanWrite(IInvocationOperation call)
    {
        IMethodSymbol target = call.TargetMethod;
        if (target is { IsStatic: true, ContainingType.SpecialType: SpecialType.System_Array })
        {
            return TryAddArrayWrite(call);
        }

        if (!(target is { Name: "CopyTo" or "Fill" or "Clear", ContainingType.IsSpan: true }
            || (IsSpanExtension(target, "CopyTo") && target.Parameters.All(p => p.Type.IsBuffer))))
        {
            return false;
        }

        Expr[] parts = [.. ReadOperands(call.Instance, call.Arguments)];
        if (target.Name == "CopyTo")
        {
            AddCopy(parts[0], parts[1]);
        }
        else
        {
            AddFill(parts[0], parts.ElementAtOrDefault(1));
        }

        return true;
    }

    private void AddFill(Expr buffer, Expr? filling)
    {
        ITypeSymbol type = buffer.Type.ElementType!;
        Expr span = Share(buffer);
        Expr value = filling is null ? Constants.Of(type, null) : Share(filling);
        AddCountedLoop(new Length(Int, span), index => AddAssignment(new Element(type, span, index), value));
    }

    private void AddCopy(Expr from, Expr to)
    {
        _flow.AddStore(to, _at);
        Add(new Copy(from, to));
    }

    private Local? TryReadAllocation(IOperation operation)
    {
        if (operation.Type is not { IsBuffer: true } type)
        {
            return null;
        }

        // In 'n <= 256 ? stackalloc double[n] : new double[n]' only the length matters: the twin has its own limit.
        if (operation is IConditionalOperation { WhenFalse: { } otherwise } choice
            && operation.Descendants().Any(part => part.Syntax is StackAllocArrayCreationExpressionSyntax)
            && LengthOfNew(choice.WhenTrue) is { } first && LengthOfNew(otherwise) is { } second)
        {
            Expr length = Choose(Int, Read(choice.Condition), () => Read(first), () => Read(second));
            return AddAllocation(type, length, []);
        }

        IEnumerable<IOperation>? items = operation switch
        {
            IArrayCreationOperation array => array.Initializer?.ElementValues,
            ICollectionExpressionOperation collection => collection.Elements,
            { Syntax: StackAllocArrayCreationExpressionSyntax { Initializer: not null } }
                or { Syntax: ImplicitStackAllocArrayCreationExpressionSyntax } => operation.ChildOperations.Skip(1),
            _ => null,
        };
        return items is not null ? AddAllocation(type, null, ReadAll(items))
            : LengthOfNew(operation) is { } count ? AddAllocation(type, Read(count), [])
            : null;
    }

    private static IOperation? LengthOfNew(IOperation operation) => operation switch
    {
        IConversionOperation conversion => LengthOfNew(conversion.Operand),
        IArrayCreationOperation { Initializer: null, DimensionSizes: [{ Type.IsInt: true } length] } => length,
        { Syntax: StackAllocArrayCreationExpressionSyntax { Initializer: null } } =>
            operation.ChildOperations.FirstOrDefault(),
        _ => null,
    };

    private Local AddAllocation(ITypeSymbol type, Expr? length, Expr[] items)
    {
        Variable variable = NewVariable("buffer", type);
        variable.IsAllocated = true;
        Add(new Allocate(variable, length, items));
        return new Local(variable);
    }
}
