using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

// The methods of 'Array', as what they do to spans.
internal sealed partial class BodyReader
{
    private static IOperation WithoutUpcast(IOperation argument) =>
        argument is IConversionOperation { Type.SpecialType: SpecialType.System_Array } cast ? cast.Operand : argument;

    private Expr AsSpan(Expr buffer) => buffer.Type.IsSpan
        ? buffer
        : Convert(
            buffer,
            host.Compilation.GetTypeByMetadataName("System.ReadOnlySpan`1")?.Construct(buffer.Type.ElementType!)
                ?? throw Refusal.Invalid(_at));

    private Local CopyToArray(ITypeSymbol type, Expr buffer)
    {
        Expr source = Share(buffer);
        Local copy = AddAllocation(type, new Length(Int, source), []);
        AddCopy(source, copy);
        return copy;
    }

    private Local? TryReadClone(IConversionOperation cast) =>
        cast.Operand is IInvocationOperation { TargetMethod.Name: "Clone", Instance: { } instance } call
        && call.TargetMethod.ContainingType.SpecialType == SpecialType.System_Array
        && WithoutUpcast(instance) is { Type: { ElementType.IsValueType: true } type } array && type.Is(cast.Type)
            ? CopyToArray(type, Read(array))
            : null;

    private bool TryAddArrayWrite(IInvocationOperation call)
    {
        if (call.Arguments.Where((argument, index) => argument.Parameter?.Ordinal != index).Any())
        {
            return false;
        }

        IOperation[] given = [.. call.Arguments.Select(argument => WithoutUpcast(argument.Value))];
        switch (call.TargetMethod.Name, given)
        {
            case ("Clear", [{ Type.ElementType.IsValueType: true }]):
            case ("Fill", [{ Type.ElementType.IsValueType: true }, _]):
                Expr[] parts = ReadAll(given);
                AddFill(parts[0], parts.ElementAtOrDefault(1));
                return true;
            case ("Copy", [{ Type: { ElementType.IsValueType: true } type }, var to, { Type.IsInt: true }])
                when type.Is(to.Type):
                Expr[] operands = ReadAll(given);
                Expr from = AsSpan(operands[0]);
                AddCopy(new Slice(from.Type, "{0:p}[..{1:p}]", from, operands[2]), operands[1]);
                return true;
            default:
                return false;
        }
    }
}
