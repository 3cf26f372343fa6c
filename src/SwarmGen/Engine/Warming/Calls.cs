using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;

namespace SwarmGen.Engine.Warming;

/// <summary>A call in a method's code.</summary>
/// <param name="Method">The method that it names.</param>
/// <param name="Receiver">The type that it is constrained to, as in generic code, or null.</param>
/// <param name="IsVirtual">Whether an override may take it.</param>
internal readonly record struct Call(MethodBase Method, Type? Receiver, bool IsVirtual);

/// <summary>Reads the calls out of a method's IL.</summary>
[RequiresUnreferencedCode("It reads the code of methods.")]
internal static class Calls
{
    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes).GetFields()
        .Select(static field => (OpCode)field.GetValue(null)!)
        .ToDictionary(static code => code.Value);

    public static bool IsFramework(Type type) => type.Assembly == typeof(object).Assembly
        || type.Namespace?.StartsWith("System", StringComparison.Ordinal) == true;

    /// <summary>Whether it says that some code cannot be loaded here, such as for a missing assembly.</summary>
    public static bool IsUnloadable(Exception exception) => exception is ArgumentException or IOException
        or TypeLoadException or TypeInitializationException or MemberAccessException or BadImageFormatException
        or NotSupportedException or InvalidOperationException or InvalidProgramException;

    /// <summary>Using a static field counts as a call of its type's initialiser, if that may run at any time.</summary>
    public static List<Call> In(MethodBase method)
    {
        List<Call> calls = [];
        try
        {
            Read(method, calls);
        }
        catch (Exception exception) when (IsUnloadable(exception))
        {
            // The JIT could not compile the rest either.
        }

        return calls;
    }

    private static void Read(MethodBase method, List<Call> calls)
    {
        Type[] ofType = method.DeclaringType!.GenericTypeArguments;
        Type[] ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : [];
        Type? receiver = null;
        for (ReadOnlySpan<byte> rest = method.GetMethodBody()?.GetILAsByteArray(); !rest.IsEmpty;)
        {
            OpCode code = Codes[rest[0] == OpCodes.Prefix1.Value ? BinaryPrimitives.ReadInt16BigEndian(rest) : rest[0]];
            rest = rest[code.Size..];
            _ = BinaryPrimitives.TryReadInt32LittleEndian(rest, out int operand);
            rest = rest[SizeOf(code.OperandType, operand)..];
            if (code == OpCodes.Constrained)
            {
                receiver = method.Module.ResolveType(operand, ofType, ofMethod);
            }
            else if (code.OperandType == OperandType.InlineMethod)
            {
                bool isVirtual = code == OpCodes.Callvirt || code == OpCodes.Ldvirtftn;
                calls.Add(new(method.Module.ResolveMethod(operand, ofType, ofMethod)!, receiver, isVirtual));
                receiver = null;
            }
            else if ((code == OpCodes.Ldsfld || code == OpCodes.Ldsflda || code == OpCodes.Stsfld)
                && method.Module.ResolveField(operand, ofType, ofMethod)!.DeclaringType is { } type
                && type.TypeInitializer is { } start
                && type.Attributes.HasFlag(TypeAttributes.BeforeFieldInit))
            {
                calls.Add(new(start, Receiver: null, IsVirtual: false));
            }
        }
    }

    private static int SizeOf(OperandType type, int operand) => type switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        OperandType.InlineSwitch => 4 + 4 * operand,
        _ => 4,
    };
}
