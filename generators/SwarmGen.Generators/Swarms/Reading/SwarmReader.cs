using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Swarms.Model;
using SwarmGen.Generators.Swarms.Traps;

namespace SwarmGen.Generators.Swarms.Reading;

/// <summary>Reads one class marked <c>[Swarm]</c>.</summary>
internal static class SwarmReader
{
    public static Outcome<SwarmModel> Read(GeneratorAttributeSyntaxContext target, CancellationToken cancellation)
    {
        var syntax = (TypeDeclarationSyntax)target.TargetNode;
        var type = (INamedTypeSymbol)target.TargetSymbol;
        var scope = new ClassScope(target.SemanticModel.Compilation, type);

        // A second [Swarm] on another part is the compiler's to report, and must not give a second file.
        AttributeData? first = type.GetAttributes()
            .FirstOrDefault(static attribute => ClassScope.Is(attribute.AttributeClass, "SwarmAttribute"));
        SwarmModel? model = first == target.Attributes[0]
            && IsSuitable(scope, syntax)
            && TypeShell.Read(type, syntax, scope.Diagnostics) is TypeShell shell
                ? Read(scope, shell, syntax, new Lifter(target.SemanticModel.Compilation, type, cancellation))
                : null;
        return new(model, [.. scope.Diagnostics]);
    }

    private static SwarmModel Read(ClassScope scope, TypeShell shell, TypeDeclarationSyntax syntax, Lifter lifter)
    {
        foreach ((string name, Location location) in ((string[])["Term", "Sample"])
            .SelectMany(attribute => HiddenMethods.Of(scope.Type, attribute, lifter.Host.Compilation)))
        {
            string wanted = $"and is protected or public, for '{scope.Type.Name}' to inherit it";
            scope.Report(SwarmDiagnostics.WrongSignature, location, name, wanted);
        }

        var arguments = new ArgumentReader(scope);
        var methods = new MethodReader(scope, arguments, lifter);
        Location className = syntax.Identifier.GetLocation();
        Declaration declaration = new DeclarationReader(scope, arguments, methods).Read(className);
        EquatableArray<Kernel> kernels = methods.ReadKernels();
        scope.Diagnostics.AddRange(lifter.Diagnostics);
        ReportTraps(scope, declaration, methods, className);
        return new SwarmModel
        {
            Shell = shell,
            NeedsBaseClass = scope.Type.BaseType?.SpecialType == SpecialType.System_Object,
            NeedsConstructor = scope.Type.InstanceConstructors.All(static method => method.IsImplicitlyDeclared),
            Hooks = [.. Hook.All.Where(hook => hook.IsImplementedBy(scope.Type)).Select(static hook => hook.Name)],
            OfferedHooks = [.. Hook.All.Where(hook => IsOffered(scope, hook))],
            Kernels = kernels,
            Declaration = scope.HasErrors ? null : declaration,
            LiftedMembers = lifter.Members,
            Aliases = [.. lifter.Aliases],
            Lanes = lifter.Host.Lanes,
            MoveName = scope.FreePrefix("MoveInStage"),
        };
    }

    private static bool IsSuitable(ClassScope scope, TypeDeclarationSyntax syntax)
    {
        INamedTypeSymbol type = scope.Type;
        if (type is not { TypeKind: TypeKind.Class, IsStatic: false, IsAbstract: false, IsRecord: false })
        {
            scope.Report(SwarmDiagnostics.NotAClass, syntax.Identifier.GetLocation(), type.Name);
        }
        else if (type.BaseType is { SpecialType: not SpecialType.System_Object, TypeKind: not TypeKind.Error } parent
            && !IsOptimizerBase(parent))
        {
            Location location = syntax.BaseList?.Types.FirstOrDefault()?.GetLocation()
                ?? syntax.Identifier.GetLocation();
            scope.Report(SwarmDiagnostics.WrongBase, location, type.Name, parent.Name);
        }

        return !scope.HasErrors;
    }

    private static bool IsOptimizerBase(INamedTypeSymbol? type) => ClassScope.Is(type, "SwarmOptimizer")
        || (type is { IsAbstract: true } && IsOptimizerBase(type.BaseType));

    private static bool IsOffered(ClassScope scope, Hook hook) => hook.IsImplementedBy(scope.Type) || (hook.YieldsName
        ? !scope.Members(hook.Name).Any() && scope.Type.Name != hook.Name
        : !scope.Type.GetMembers(hook.Name).Any(Hook.Clashes));

    private static void ReportTraps(ClassScope scope, Declaration declaration, MethodReader methods, Location className)
    {
        if (declaration.HasVelocity)
        {
            ForgottenMembers.ReportTerms(scope, methods);
        }

        // In a declaration with errors, the rest would be guesses.
        if (!scope.HasErrors)
        {
            IMethodSymbol[] terms =
                [.. methods.Marked("Term").Concat(methods.Marked("Sample")).Select(static t => t.Method)];
            new MoveTraps(scope, declaration, methods).Report(className);
            new PlainState(scope, terms).Report();
            foreach (TermBody body in terms.Select(term => TermBody.Of(term, scope)).OfType<TermBody>())
            {
                UndefinedResults.Report(scope, body);
            }
        }

        ForgottenMembers.ReportHooks(scope);
    }
}
