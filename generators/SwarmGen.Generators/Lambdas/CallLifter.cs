using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lambdas.Reading;
using SwarmGen.Generators.Lambdas.Writing;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Objectives;

namespace SwarmGen.Generators.Lambdas;

/// <summary>Takes a call from its syntax to the text of its twin and its interceptor.</summary>
internal sealed class CallLifter(Compilation compilation, CancellationToken cancellation)
{
    private readonly CallReader _reader = new(compilation, cancellation);
    private readonly Dictionary<IMethodSymbol, Outcome<TwinText>> _twins = new(SymbolEqualityComparer.Default);

    public LiftedCall Lift(InvocationExpressionSyntax syntax)
    {
        Location at = syntax.GetLocation();
        List<DiagnosticInfo> diagnostics = [];
        if (_reader.Read(syntax, diagnostics) is not { } call)
        {
            return new(at, [.. diagnostics]);
        }

        if (Project.MissingStep(syntax.SyntaxTree.Options) is { } step)
        {
            return new(at, [DiagnosticInfo.Create(LambdaDiagnostics.NotSetUp, call.At, step)]);
        }

        if (!_twins.TryGetValue(call.Function, out Outcome<TwinText>? twin))
        {
            twin = _twins[call.Function] = LiftFunction(call).Within(compilation, call.At);
        }

        return twin.Model is not null && CanName(call.EntryPoint)
            ? new(at, twin.Diagnostics, twin.Model, InterceptorWriter.Write(call))
            : new(at, twin.Diagnostics);
    }

    // In an initializer, a primary constructor's parameter is not yet the field that the lifter takes it for.
    private static bool ReadsUnbornObject(IMethodSymbol function, LiftedFunction lifted) =>
        lifted.Captures.Any(capture => capture.Symbol is ITypeSymbol)
        && function.DeclaringSyntaxReferences[0].GetSyntax().Ancestors().Any(node =>
            node is BaseListSyntax or FieldDeclarationSyntax
                or EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax });

    private static DiagnosticInfo AsInformation(DiagnosticInfo diagnostic)
    {
        if (diagnostic.Descriptor.Equals(LiftingDiagnostics.LaneByLane))
        {
            return diagnostic;
        }

        string message = diagnostic.ToDiagnostic().GetMessage(CultureInfo.InvariantCulture);
        return DiagnosticInfo.Create(LambdaDiagnostics.NotLifted, diagnostic.Location, message);
    }

    private static string StemOf(ISymbol function)
    {
        ISymbol member = function;
        while (member.ContainingSymbol is not INamedTypeSymbol)
        {
            member = member.ContainingSymbol;
        }

        return $"{function.ContainingType.Name}.{string.Concat(member.Name.Where(char.IsLetterOrDigit))}";
    }

    private bool CanName(IMethodSymbol entryPoint) => entryPoint.TypeArguments.Append(entryPoint.ContainingType)
        .All(type => Lifter.ForFunctions(compilation, cancellation).Host.CanReach(type));

    private Outcome<TwinText> LiftFunction(CallSite call)
    {
        IMethodSymbol function = call.Function;
        Lifter lifter = Lifter.ForFunctions(compilation, cancellation);
        bool[] varying = call.Shape switch { Shape.Value => [true], Shape.Model => [false, true], _ => [true, true] };
        LiftedFunction? lifted =
            function.Parameters.Length == varying.Length ? lifter.TryLiftFunction(function, varying) : null;
        EquatableArray<DiagnosticInfo> diagnostics = [.. lifter.Diagnostics.Select(AsInformation)];

        // Point by point, an exact twin would only repeat what the delegate does.
        if (lifted is null || (lifted.IsExact && DebugBuild.Is(compilation)) || ReadsUnbornObject(function, lifted))
        {
            return new(null, diagnostics);
        }

        var twin = new CodeWriter();
        new TwinWriter(lifter, call, lifted, twin).Write();
        string usings = string.Concat(lifter.Host.Aliases.Select(alias => $"using {alias};\n"));
        return new(new(function.Locations[0], StemOf(function), usings, twin.ToString()), diagnostics);
    }
}
