using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Reads spans and arrays: their elements, slices and methods, and the making of them.</summary>
internal sealed class BufferReader(FunctionReader reader)
{
    private Host Host => reader.Host;

    public Expr ReadIndexed(IOperation element, IOperation container, IReadOnlyList<IOperation> indices)
    {
        ITypeSymbol type = reader.TypeOf(element);
        ITypeSymbol containerType = reader.TypeOf(container);
        switch (indices)
        {
            case [IRangeOperation range] when containerType.IsBuffer:
                (IOperation? start, string startMark) = Position(range.LeftOperand);
                (IOperation? end, string endMark) = Position(range.RightOperand);
                Expr whole = AsSpan(reader.Read(container));
                Expr[] bounds = [.. new[] { start, end }.OfType<IOperation>().Select(reader.Read)];
                string format = $"{{0:p}}[{(start is null ? "" : startMark + "{1:p}")}.."
                    + $"{(end is null ? "" : $"{endMark}{{{bounds.Length}:p}}")}]";
                var slice = new Slice(whole.Type, format, whole, bounds);
                return type.IsSpan ? slice : CopyOf(slice, type);
            case [var only] when containerType.IsBuffer && Position(only) is ({ Type.IsNumber: true } index, var mark):
                return new Element(type, reader.Read(container), reader.Read(index), FromEnd: mark != "");
            case [var only] when element is IImplicitIndexerReferenceOperation { IndexerSymbol: var indexer }
                && indexer is IPropertySymbol { GetMethod: { } getter }:
                var steps = new Steps();
                return steps.Then(reader.Members.Invoke(getter, null, type, ReadListIndex(container, only, steps)));
            case [_, _, ..]:
                return new Cell(type, reader.Read(container), [.. indices.Select(Count)]);
            default:
                return reader.Unsupported("an 'Index' or 'Range' value", "Write it inside the brackets", element);
        }
    }

    /// <summary>A list, and the index from its start that a position such as <c>^1</c> means.</summary>
    public Expr[] ReadListIndex(IOperation list, IOperation position, Steps steps)
    {
        Expr items = steps.Save(reader.Read(list), "items");
        if (KnownMembers.ItemOfList(items.Type) is null || Position(position) is not ({ } offset, "^"))
        {
            return [items, reader.Unsupported("this 'Index' value", "Index from the start")];
        }

        Expr distance = steps.Save(reader.Read(offset));
        Expr count = new Invocation(Host.Int, Lists.CountOf(items.Type), items);
        return [items, steps.Save(new Binary(Host.Int, count, "-", distance), "index")];
    }

    public Expr? TryReadProperty(IPropertyReferenceOperation reference) =>
        (reference.Instance is { } owner ? reader.TypeOf(WithoutUpcast(owner)) : null, reference.Property) switch
        {
            (_, { ContainingType: { IsSpan: false, SpecialType: not SpecialType.System_Array } }) => null,
            ({ IsBuffer: true }, { IsIndexer: true }) =>
                ReadIndexed(reference, reference.Instance!, [.. reference.Arguments.Select(a => a.Value)]),
            ({ IsBuffer: true }, { Name: "Length" }) => LengthOf(reference.Instance!),
            ({ IsBuffer: true }, { Name: "IsEmpty" }) =>
                new Binary(Host.Bool, LengthOf(reference.Instance!), "==", Constants.Of(Host.Int, 0)),
            _ => null,
        };

    public Expr? TryReadCall(IInvocationOperation call)
    {
        IMethodSymbol target = call.TargetMethod;
        if (target is { Name: "Empty", ContainingType.SpecialType: SpecialType.System_Array })
        {
            return Allocate(reader.TypeOf(call), null, []);
        }


        bool isOfSpans = target.ContainingType.IsSpan || target.ContainingType.Name == "MemoryExtensions";
        IEnumerable<IOperation?> operands = call.Arguments.Select(argument => argument.Value).Prepend(call.Instance);
        IOperation[] given = [.. operands.OfType<IOperation>().Select(WithoutUpcast)];
        if (!target.IsFramework || !(isOfSpans || target.ContainingType.SpecialType == SpecialType.System_Array)
            || given.Length == 0 || reader.TypeOf(given[0]).ElementType is not { } element
            || call.Arguments.Where((argument, index) => argument.Parameter?.Ordinal != index).Any())
        {
            return null;
        }

        ITypeSymbol type = reader.TypeOf(call);
        switch (target.Name)
        {
            case "Slice" or "AsSpan" when given.Skip(1).All(bound => reader.TypeOf(bound).IsInt):
                Expr span = reader.Operators.Convert(reader.Read(given[0]), type);
                string format = $"{{0:p}}.Slice({CallFormats.Holes(1, given.Length - 1)})";
                return given.Length == 1 ? span : new Slice(type, format, span, [.. given.Skip(1).Select(reader.Read)]);
            case "ToArray":
                return CopyOf(reader.Read(given[0]), type);
            case "CopyTo" when isOfSpans && reader.TypeOf(given[1]).IsBuffer:
                return new Effect([new Copy(reader.Read(given[0]), reader.Read(given[1]))], Constants.Default(type));
        }

        // 'Array' takes arrays of any type, and lengths that are 'long'.
        IMethodSymbol? model =
            Host.Models.OfBuffers(isOfSpans ? "Spans" : "Arrays", target.Name, given.Length, element);
        return model is not null
            && (model.TypeParameters[0].ConstraintTypes.IsEmpty || element.IsDouble || element.IsFloat || element.IsInt)
            && model.Parameters.Zip(given, Fits).All(fits => fits)
            ? new Invocation(type, model, [.. given.Zip(model.Parameters, Pass)])
            : null;

        bool Fits(IParameterSymbol parameter, IOperation argument) =>
            parameter.OriginalDefinition.Type.IsInt
                ? reader.TypeOf(argument).SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64
            : Host.Compilation.HasImplicitConversion(reader.TypeOf(argument), parameter.Type);

        Expr Pass(IOperation argument, IParameterSymbol parameter) =>
            reader.Operators.Convert(reader.Read(argument), parameter.Type, isChecked: true);
    }

    public Expr? TryReadClone(IConversionOperation cast) =>
        cast.Operand is IInvocationOperation { TargetMethod.Name: "Clone", Instance: { } instance } call
        && call.TargetMethod.ContainingType.SpecialType == SpecialType.System_Array
        && reader.TypeOf(WithoutUpcast(instance)) is { IsBuffer: true } type && type.Is(reader.TypeOf(cast))
            ? CopyOf(reader.Read(WithoutUpcast(instance)), type)
            : null;

    public Expr? TryReadAllocation(IOperation operation)
    {
        ITypeSymbol type = reader.TypeOf(operation);
        switch (operation)
        {
            case ICollectionExpressionOperation collection:
                return ReadCollection(collection, type);
            case IArrayCreationOperation { DimensionSizes.Length: > 1 } grid:
                return ReadGrid(grid, type);
            case IArrayCreationOperation { Initializer.ElementValues: var items }:
                return Allocate(type, null, [.. items.Select(reader.Read)]);
            case var _ when !type.IsBuffer:
                return null;

            // In 'n <= 256 ? stackalloc double[n] : new double[n]' only the length matters: the twin has its own limit.
            case IConditionalOperation { WhenFalse: { } otherwise } choice
                when LengthOfNew(choice.WhenTrue) is { } first && LengthOfNew(otherwise) is { } second:
                return Allocate(
                    type, new Choice(Host.Int, reader.Read(choice.Condition), Count(first), Count(second)), []);
            case { Syntax: StackAllocArrayCreationExpressionSyntax { Initializer: not null } }
                or { Syntax: ImplicitStackAllocArrayCreationExpressionSyntax }:
                return Allocate(type, null, [.. operation.ChildOperations.Skip(1).Select(reader.Read)]);
            default:
                return LengthOfNew(operation) is { } length ? Allocate(type, Count(length), []) : null;
        }
    }

    private static IOperation WithoutUpcast(IOperation argument) =>
        argument is IConversionOperation { Type.SpecialType: SpecialType.System_Array } cast ? cast.Operand : argument;

    private static (IOperation? Offset, string Mark) Position(IOperation? index) => index switch
    {
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd => (fromEnd.Operand, "^"),
        IConversionOperation { Type.Name: "Index" } conversion => Position(conversion.Operand),
        _ => (index, ""),
    };

    private static IOperation? LengthOfNew(IOperation operation) => operation switch
    {
        IConversionOperation conversion => LengthOfNew(conversion.Operand),
        IArrayCreationOperation { Initializer: null, DimensionSizes: [var length] } => length,
        { Syntax: StackAllocArrayCreationExpressionSyntax { Initializer: null } } =>
            operation.ChildOperations.FirstOrDefault(),
        _ => null,
    };

    private static Effect Allocate(ITypeSymbol type, Expr? length, Expr[] items)
    {
        var buffer = new Variable("buffer", type);
        return new Effect([new Allocate(buffer, length, items)], new Local(buffer));
    }

    private Length LengthOf(IOperation buffer) => new(Host.Int, reader.Read(WithoutUpcast(buffer)));

    private Expr Count(IOperation length) => reader.Operators.Convert(reader.Read(length), Host.Int, isChecked: true);

    private Expr AsSpan(Expr buffer) => buffer.Type.IsSpan
        ? buffer
        : new Cast(
            Host.Compilation.GetTypeByMetadataName("System.ReadOnlySpan`1")!.Construct(buffer.Type.ElementType!),
            buffer);

    private Expr CopyOf(Expr buffer, ITypeSymbol type)
    {
        var steps = new Steps();
        Expr source = steps.Save(buffer, "source");
        Expr copy = steps.Run(Allocate(type, new Length(Host.Int, source), []));
        steps.Add(new Copy(source, copy));
        return steps.Then(copy);
    }

    private Expr ReadGrid(IArrayCreationOperation creation, ITypeSymbol type)
    {
        var steps = new Steps();
        Expr[] lengths = [.. creation.DimensionSizes.Select(size => steps.Save(Count(size), "length"))];
        ITypeSymbol flat = Host.Layouts.Of(type)![0].Type;
        Expr size = lengths.Aggregate((earlier, next) =>
            new Invocation(Host.Int, Host.Models.OfBuffers("Arrays", "Area", 2, Host.Int)!, earlier, next));
        Expr cells = creation.Initializer is null
            ? Allocate(flat, size, [])
            : Allocate(flat, null, [.. Leaves(creation.Initializer).Select(reader.Read)]);
        return steps.Then(new Construct(type, [cells, .. lengths]));

        static IEnumerable<IOperation> Leaves(IOperation part) =>
            part is IArrayInitializerOperation row ? row.ElementValues.SelectMany(Leaves) : [part];
    }

    private Expr ReadCollection(ICollectionExpressionOperation collection, ITypeSymbol type)
    {
        bool isReadOnly =
            type.IsCollectionInterface && type.Name is "IEnumerable" or "IReadOnlyCollection" or "IReadOnlyList";
        ITypeSymbol? item = type.ElementType
            ?? (isReadOnly || Host.Models.ModelOf(type) is not null
                ? ((INamedTypeSymbol)type).TypeArguments.FirstOrDefault()
                : null);
        if (item is null)
        {
            return reader.Unsupported($"making a '{type.ShortName}'", "Use an array, a span or a 'List'", collection);
        }

        ITypeSymbol array = Host.Compilation.CreateArrayTypeSymbol(item);
        bool isList = !isReadOnly && !type.IsBuffer;
        if (!isList && !collection.Elements.Any(each => each is ISpreadOperation))
        {
            return reader.Operators.Convert(
                Allocate(isReadOnly ? array : type, null, [.. collection.Elements.Select(reader.Read)]), type);
        }

        // Where the length is not known ahead, the items are gathered in a list.
        var steps = new Steps();
        INamedTypeSymbol list =
            Host.Compilation.GetTypeByMetadataName("System.Collections.Generic.List`1")!.Construct(item);
        Local made =
            reader.Objects.Make(list, list.InstanceConstructors.First(each => each.Parameters.IsEmpty), [], steps);
        foreach (IOperation element in collection.Elements)
        {
            var each =
                new Local(new Variable("item", reader.Types.Of((element as ISpreadOperation)?.ElementType ?? item)));
            steps.Add(element is ISpreadOperation spread
                ? new ForEach(each.Variable, reader.Read(spread.Operand), [Add(each)], new Label(), new Label())
                : Add(reader.Read(element)));
        }

        return steps.Then(isList ? made : reader.Operators.Convert(Call("ToArray", array), type));

        Discard Add(Expr value) =>
            new(Call("Add", Host.Special(SpecialType.System_Void), reader.Operators.Convert(value, item)));

        Invocation Call(string name, ITypeSymbol result, params Expr[] arguments) =>
            new(result, (IMethodSymbol)list.GetMembers(name)[0], [made, .. arguments]);
    }
}
