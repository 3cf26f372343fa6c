using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>
/// Writes a method that tests a twin's preconditions. It runs none of the user's code, and never throws.
/// </summary>
internal static class GuardWriter
{
    /// <param name="host">The type that the code goes into.</param>
    /// <param name="method">The lifted method, whose uniform parameters the guard takes after a depth.</param>
    /// <param name="name">The guard's name.</param>
    /// <param name="writer">Where to write it.</param>
    public static void Write(Host host, Method method, string name, CodeWriter writer)
    {
        var scope = new MethodScope(host, new Variant(method, Form.Scalar));
        var values = new ExpressionWriter(scope);
        string depth = scope.Names.Take("depth");
        Variable[] captures = [.. method.Parameters.Where(parameter => parameter.IsCaptured)];
        string parameters = string.Join(", ", [$"int {depth}", .. captures.Select(values.Declaration)]);
        string tests = string.Join("\n    && ", method.Preconditions.Distinct().Select(Spell).ToList());

        writer.Gap();
        writer.Line($"// Whether {method.Name} may run in lanes: nothing that it calls keeps state.");
        using (writer.Block($"private {(method.IsOnOwner ? "" : "static ")}bool {name}({parameters})"))
        {
            bool readsStatics = method.Preconditions.OfType<IsStateless>()
                .Any(test => test.Value.DescendantsAndSelf().Any(part => part is Field { Receiver: null }));
            using (readsStatics ? writer.Block("try") : default(CodeWriter.Scope?))
            {
                writer.Line($"return {tests};");
            }

            if (readsStatics)
            {
                writer.Line("catch (global::System.TypeInitializationException)\n{\n    return false;\n}");
            }
        }

        string Spell(Precondition precondition) => precondition is IsStateless test
            ? SpellTest(test, values, host.Import(Runtime.Stateless), depth)
            : WriteBodyTest(host, (HasNoBody)precondition, writer);
    }

    // What is reached through null is never called.
    private static string SpellTest(IsStateless test, ExpressionWriter values, string home, string depth)
    {
        string[] absences =
        [
            .. test.Value.DescendantsAndSelf().OfType<Field>().Reverse()
                .Where(field => field.Receiver is { Type.IsReferenceType: true } and not Literal { IsThis: true })
                .Select(field => $"{values.Write(field.Receiver!).Operand} is null"),
        ];
        string further = test.Test == IsStateless.Collection ? "" : ", " + depth;
        string call = $"{home}.{test.Test}({values.Write(test.Value)}{further})";
        return absences.Length == 0 ? call : $"({string.Join(" || ", absences)} || {call})";
    }

    // The compiler leaves a partial method without a body out of the assembly.
    private static string WriteBodyTest(Host host, HasNoBody test, CodeWriter writer)
    {
        const string Flags = "global::System.Reflection.BindingFlags";
        const string Private = $"{Flags}.NonPublic | {Flags}.Static | {Flags}.Instance";
        string holder = host.Members.Take(test.Method + "Body");
        writer.Gap();
        using (writer.Block($"private static class {holder}"))
        {
            writer.Line($"public static readonly bool IsAbsent = typeof({test.Type.FullName}).GetMember(\n"
                + $"    {Syntax.Literal(test.Method)}, {Private}).Length == 0;");
        }

        return $"{holder}.IsAbsent";
    }
}
