using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lambdas.Reading;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lambdas.Writing;

/// <summary>Writes the method that replaces a call. It makes the same call, with the twin attached.</summary>
internal static class InterceptorWriter
{
    public const string Class = "Interceptors";

    private static readonly SymbolDisplayFormat WithNullability = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static InterceptorText Write(CallSite call)
    {
        var writer = new CodeWriter();
        IMethodSymbol method = call.EntryPoint;
        var locals = new NameScope(wanted => method.Parameters.Any(parameter => parameter.Name == wanted));
        string receiver = method.IsStatic ? method.ContainingType.FullName : locals.Take("receiver");
        IEnumerable<string> parameters = method.Parameters.Select(Declare);
        if (!method.IsStatic)
        {
            string passing = !method.ContainingType.IsValueType ? "" : method.IsReadOnly ? "in " : "ref ";
            parameters = parameters.Prepend($"{passing}{method.ContainingType.FullName} {receiver}");
        }

        string extension = !method.IsStatic || method.IsExtensionMethod ? "this " : "";
        string list = string.Join(",\n    ", parameters);
        using (writer.Block($"(\n    {extension}{list})"))
        {
            if (method.Name == "Warm")
            {
                writer.Line($"{TwinWriter.Name}.Compile(typeof({Class}));");
            }

            string given = Syntax.Identifier(call.Parameter.Name);
            string twin = $"{TwinWriter.Name}.Wrap({given})";
            if (EntryPoints.OnlyBorrows(method))
            {
                string loan = locals.Take("loan");
                writer.Line($"using var {loan} = {TwinWriter.Name}.Lend({given});");
                twin = $"{loan}.Function";
            }

            string types =
                method.Arity == 0 ? "" : $"<{string.Join(", ", method.TypeArguments.Select(t => t.FullName))}>";
            IEnumerable<string> arguments =
                method.Parameters.Select(each => each.Ordinal == call.Parameter.Ordinal ? twin : Pass(each));
            string invocation = $"{receiver}.{method.Name}{types}({string.Join(", ", arguments)});";
            writer.Line(method.ReturnsVoid ? invocation : $"return {invocation}");
        }

        return new(method.ReturnType.ToDisplayString(WithNullability), "Intercept" + method.Name, writer.ToString());
    }

    private static string Declare(IParameterSymbol parameter)
    {
        string scoped = parameter.ScopedKind == ScopedKind.None || parameter.RefKind == RefKind.Out ? "" : "scoped ";
        string passing = parameter.RefKind == RefKind.RefReadOnlyParameter ? "ref readonly " : Modifier(parameter);
        string type = parameter.Type.ToDisplayString(WithNullability);
        return $"{scoped}{passing}{type} {Syntax.Identifier(parameter.Name)}";
    }

    private static string Pass(IParameterSymbol parameter) => Modifier(parameter) + Syntax.Identifier(parameter.Name);

    private static string Modifier(IParameterSymbol parameter) =>
        parameter.RefKind switch { RefKind.None => "", RefKind.Ref => "ref ", RefKind.Out => "out ", _ => "in " };
}
