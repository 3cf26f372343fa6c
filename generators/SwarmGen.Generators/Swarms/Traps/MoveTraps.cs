using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Swarms.Model;
using SwarmGen.Generators.Swarms.Reading;

namespace SwarmGen.Generators.Swarms.Traps;

/// <summary>Finds moves that are valid, and search badly.</summary>
internal sealed class MoveTraps(ClassScope scope, Declaration declaration, MethodReader methods)
{
    private static readonly string[] SteeringHooks = ["BeforeMove", "AfterMove", "AfterUpdate"];

    // Hooks can write positions and velocities, which the declaration does not show.
    private bool HooksMaySteer => SteeringHooks.Any(hook => scope.Members(hook).Any())
        && (scope.Mentions("Positions").Any() || scope.Mentions("Velocities").Any() || methods.Marked("Kernel").Any());

    public void Report(Location className)
    {
        ReportConstrictionAlone();
        ReportIdleStages(className);
        foreach ((Term term, IMethodSymbol method) in
            declaration.Terms.Zip(methods.Marked("Term"), static (term, marked) => (term, marked.Method)))
        {
            if (declaration.Inertia is { Folded: not 0 } inertia && TermBody.Of(method, scope) is TermBody body)
            {
                ReportVelocityTwice(body, term, inertia);
            }
        }
    }

    private static double? Greatest(Coefficient coefficient) => (coefficient.From, coefficient.To) switch
    {
        (Source.Constant from, null) => from.Value,
        (Source.Constant from, Source.Constant to) => Math.Max(from.Value, to.Value),
        _ => null,
    };

    // The parts of a sum that are a multiple of the velocity. A factor that is not known while compiling is NaN.
    private static IEnumerable<(ExpressionSyntax Velocity, double Factor)> Carried(
        TermBody body, ExpressionSyntax sum, double factor) => body.Resolve(sum) switch
        {
            IdentifierNameSyntax name when body.NameOf(name) == "velocity" => [(name, factor)],
            BinaryExpressionSyntax pair => pair.Kind() switch
            {
                SyntaxKind.AddExpression => [.. Carried(body, pair.Left, factor), .. Carried(body, pair.Right, factor)],
                SyntaxKind.SubtractExpression =>
                    [.. Carried(body, pair.Left, factor), .. Carried(body, pair.Right, -factor)],
                SyntaxKind.MultiplyExpression when body.FactorOf(pair.Left) is double left =>
                    Carried(body, pair.Right, factor * left),
                SyntaxKind.MultiplyExpression when body.FactorOf(pair.Right) is double right =>
                    Carried(body, pair.Left, factor * right),
                _ => [],
            },
            _ => [],
        };

    private void ReportConstrictionAlone()
    {
        if (declaration is { Constriction: not null, Inertia: null }
            && !declaration.Terms.Any(static term => term.Inputs.Contains(Input.Row.Velocity)))
        {
            Location attribute = Argument.LocationOf(scope.Attributes(scope.Type, "Constriction")[0]);
            scope.Suspect(TrapDiagnostics.ConstrictionAlone, isSure: !HooksMaySteer, attribute);
        }
    }

    private void ReportIdleStages(Location className)
    {
        IReadOnlyList<AttributeData> stages = scope.Attributes(scope.Type, "Stage");
        for (int stage = 0; stage < declaration.Stages.Count; stage++)
        {
            if (!declaration.Attractions.Any(attraction => attraction.HoldsIn(stage))
                && !declaration.Methods.Any(method => method.HoldsIn(stage)))
            {
                Location location = stage < stages.Count ? Argument.LocationOf(stages[stage]) : className;
                string number = stage.ToString(CultureInfo.InvariantCulture);
                scope.Suspect(TrapDiagnostics.IdleStage, isSure: !HooksMaySteer, location, number);
            }
        }
    }

    private void ReportVelocityTwice(TermBody body, Term term, Coefficient inertia)
    {
        (ExpressionSyntax Velocity, double Factor)[] parts =
            [.. body.Results.Take(1).SelectMany(sum => Carried(body, sum, 1))];
        double added = parts.Sum(static part => part.Factor);
        if (parts.Length == 0 || added <= 0)
        {
            return;
        }

        // A velocity that is multiplied by more than 1 in each move grows without end.
        double? constriction = declaration.Constriction is Coefficient factor ? Greatest(factor) : 1;
        bool grows = Greatest(inertia) is double carried ? (carried + added) * constriction > 1 : added >= 1;
        bool repeatsInertia = term.Inputs.OfType<Input.Number>().Any(number => number.Coefficient.From == inertia.From);
        bool isSure = term.When is null && body.Results.Count == 1
            && (grows || (double.IsNaN(added) && repeatsInertia));
        scope.Suspect(TrapDiagnostics.VelocityTwice, isSure, parts[0].Velocity.GetLocation(), term.Method.Name);
    }
}
