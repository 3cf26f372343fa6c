using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Reads the making of objects, structs, tuples, text and exceptions.</summary>
internal sealed class ObjectReader(FunctionReader reader)
{
    /// <summary>Whether an exception is being made. It ends the evaluation, so any call may help to make it.</summary>
    public bool IsThrowing { get; private set; }

    public Throw ReadThrow(IThrowOperation thrown)
    {
        bool wasThrowing = IsThrowing;
        IsThrowing = true;
        Expr exception = thrown.Exception is null
            ? reader.Refuse(Refusal.Invalid(reader.At))
            : reader.Read(thrown.Exception);
        IsThrowing = wasThrowing;
        return new Throw(exception);
    }

    public Expr ReadTuple(ITupleOperation tuple) => tuple.Type is { IsTupleType: true }
        ? new Construct(reader.TypeOf(tuple), [.. tuple.Elements.Select(reader.Read)])
        : reader.Refuse(Refusal.Invalid(reader.At), tuple);

    public Expr ReadCreation(IObjectCreationOperation creation)
    {
        if (creation.Constructor is null)
        {
            return reader.Refuse(Refusal.Invalid(reader.At), creation);
        }

        var steps = new Steps();
        ITypeSymbol type = reader.TypeOf(creation);
        IMethodSymbol constructor = reader.Types.Member(creation.Constructor);
        Expr[] arguments = reader.Members.ReadArguments(creation.Arguments, steps);
        if (!IsThrowing && reader.Host.Layouts.Of(type) is not null)
        {
            Local made = Make(type, constructor, arguments, steps);
            Initialize(made, creation.Initializer, steps);
            return steps.Then(made);
        }

        return creation.Initializer is null
            && (IsThrowing || (type.IsValueType && constructor.IsImplicitlyDeclared)
                || KnownMembers.IsPure(constructor))
            ? steps.Then(new Scalar(type, $"new {type.FullName}({CallFormats.Holes(0, arguments.Length)})", arguments)
            {
                Names = constructor,
            })
            : reader.Refuse(Refusal.UnknownCode(reader.At, constructor), creation);
    }

    public Local Make(ITypeSymbol type, IMethodSymbol constructor, Expr[] arguments, Steps steps)
    {
        Member[] members = reader.Host.Layouts.Of(type)!;
        bool isItems = type.IsTupleType && arguments.Length == members.Length;
        Expr[] items = isItems ? arguments : [.. members.Select(member => Constants.Default(member.Type))];
        Local made = Declare(new Construct(type, items), steps);
        if (!isItems && !(type.IsValueType && constructor.IsImplicitlyDeclared))
        {
            Expr self = type.IsValueType ? new Reference(made) : made;
            steps.Add(new Discard(
                new Invocation(constructor.ReturnType, constructor, [self, .. arguments]) { IsDirect = true }));
        }

        return made;
    }

    public Expr ReadCopy(IWithOperation copy)
    {
        ITypeSymbol type = reader.TypeOf(copy);
        if (reader.Host.Layouts.Of(type) is null || type.SelfAndBases().Any(HasOwnCopyConstructor))
        {
            return reader.Unsupported($"'with' on a '{type.ShortName}'", "Call its constructor", copy);
        }

        var steps = new Steps();
        Expr original = steps.Save(reader.Read(copy.Operand), "original");
        Local made =
            Declare(new Construct(type, [.. reader.Operators.ItemsOf(original)]) { IsExact = type.IsSealed }, steps);
        Initialize(made, copy.Initializer, steps);
        return steps.Then(made);

        static bool HasOwnCopyConstructor(ITypeSymbol part) => part is INamedTypeSymbol { IsReferenceType: true } record
            && record.InstanceConstructors.Any(each => each is { IsImplicitlyDeclared: false, Parameters: [var only] }
                && only.Type.Is(record));
    }

    public Expr ReadText(IInterpolatedStringOperation text)
    {
        List<Expr> holes = [];
        string format = string.Concat(text.Parts.Select(part =>
        {
            if (part is not IInterpolationOperation hole)
            {
                return Escape(Escape(Quote((part as IInterpolatedStringTextOperation)?.Text)));
            }

            // Formatting any other object runs its code.
            bool isPlain = hole.Expression.Type is { IsNumber: true } or { SpecialType: SpecialType.System_String };
            holes.Add(isPlain || IsThrowing
                ? reader.Read(hole.Expression)
                : reader.Refuse(Constructs.Refuse(text, reader.At)));
            string alignment = hole.Alignment is { } width ? "," + (reader.Read(width) as Literal)?.Text : "";
            return $"{{{{({{{holes.Count - 1}}}){alignment}{(hole.FormatString is null ? "" : ":")}"
                + $"{Escape(Quote(hole.FormatString))}}}}}";
        }));
        return new Scalar(reader.TypeOf(text), $"$\"{format}\"", [.. holes]);

        static string Escape(string text) => text.Replace("{", "{{").Replace("}", "}}");

        static string Quote(IOperation? constant) =>
            Common.Syntax.Literal(constant?.ConstantValue.Value as string ?? "")[1..^1];
    }

    private static Local Declare(Construct value, Steps steps)
    {
        string name = value.Type.Name is [var first, .. var rest] ? char.ToLowerInvariant(first) + rest : "made";
        Local made = steps.Declare(name, value.Type, value);
        made.Variable.IsReassigned = value.Type.IsValueType;
        return made;
    }

    private void Initialize(Expr made, IObjectOrCollectionInitializerOperation? initializer, Steps steps) =>
        reader.Values.With(made, () =>
        {
            foreach (IOperation step in initializer?.Initializers ?? [])
            {
                reader.Assignments.AddEffect(step, steps);
            }

            return made;
        });
}
