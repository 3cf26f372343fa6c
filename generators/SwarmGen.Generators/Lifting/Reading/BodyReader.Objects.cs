using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

// Making objects. An exception is made once and ends the evaluation, so any call may help to make it.
internal sealed partial class BodyReader
{
    private bool _isThrowing;

    private void AddThrow(IThrowOperation thrown)
    {
        bool wasThrowing = _isThrowing;
        _isThrowing = true;
        IOperation exception = thrown.Exception ?? throw Refusal.Invalid(_at);
        Add(new Throw(Read(exception)));
        _isThrowing = wasThrowing;
    }

    private Scalar ReadCreation(IObjectCreationOperation creation)
    {
        if (creation is not { Constructor: { } constructor, Type: { } type, Initializer: null } || !(_isThrowing
            || (type.IsValueType && constructor.IsImplicitlyDeclared) || KnownMembers.IsPure(constructor)))
        {
            throw new Refusal(_at, "this makes an object", "Make it beforehand, or use a tuple");
        }

        RequireReach(constructor);
        Expr[] arguments = ReadOperands(null, creation.Arguments);
        return new Scalar(type, $"new {type.FullName}({Holes(0, arguments.Length)})", arguments);
    }

    private Scalar ReadMessage(IInterpolatedStringOperation message)
    {
        List<IOperation> holes = [];
        string text = string.Concat(message.Parts.Select(part =>
        {
            if (part is not IInterpolationOperation hole)
            {
                return Escape(Escape(Quote((part as IInterpolatedStringTextOperation)?.Text)));
            }

            // Formatting any other object runs its code.
            bool isPlain = hole.Expression.Type is { IsNumber: true } or { SpecialType: SpecialType.System_String };
            holes.Add(isPlain || _isThrowing ? hole.Expression : throw Refusal.Unsupported(_at, "this string"));
            string alignment = hole.Alignment is { } width ? "," + ReadConstant(width).Text : "";
            string format = hole.FormatString is null ? "" : ":" + Escape(Quote(hole.FormatString));
            return "{{({" + (holes.Count - 1) + "})" + alignment + format + "}}";
        }));
        return new Scalar(message.Type!, $"$\"{text}\"", ReadAll(holes));

        static string Escape(string text) => text.Replace("{", "{{").Replace("}", "}}");

        string Quote(IOperation? constant) =>
            constant?.ConstantValue.Value is string value && Syntax.Literal(value) is var quoted
                ? quoted.Substring(1, quoted.Length - 2)
                : throw Refusal.Unsupported(_at, "this string");
    }
}
