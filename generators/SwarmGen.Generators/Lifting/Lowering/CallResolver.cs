using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>Finds the code that a call really runs, and whether it is inlined or stays a call.</summary>
internal sealed class CallResolver(Inliner inliner, ICallees callees)
{
    private Host Host => inliner.Host;

    private Provenance Provenance => inliner.Provenance;

    /// <param name="call">A call whose arguments have been expanded.</param>
    public Expr Resolve(Invocation call)
    {
        (IMethodSymbol target, Expr[] arguments) = (call.Target, call.Arguments);
        bool hasReceiver = target is { IsStatic: false, IsNested: false };
        if (call.IsOmitted)
        {
            return AssumeNoBody(call);
        }

        if (hasReceiver && arguments.FirstOrDefault() is null or Refused)
        {
            return new Refused(call.Type);
        }

        if (call.Nested is { } local)
        {
            return inliner.Inline(call.Type, local, arguments);
        }

        if (target.MethodKind == MethodKind.DelegateInvoke)
        {
            return InvokeDelegate(call);
        }

        return hasReceiver ? Dispatch(call, WithoutUpcast(arguments[0])) : Bind(call);
    }

    private static Expr WithoutUpcast(Expr value) =>
        value is Effect ? value.Map(WithoutUpcast) : Places.WithoutUpcast(value);

    private Expr AssumeNoBody(Invocation call)
    {
        if (Host.IsOutside || !Host.CanReach(call.Target.ContainingType))
        {
            return inliner.Refuse(call.Type, Refusal.UnknownCode(inliner.Site, call.Target) with { IsDoubt = true });
        }

        inliner.Method.Preconditions.Add(new HasNoBody(call.Target.ContainingType, call.Target.Name));
        return Constants.Default(call.Type);
    }

    private Expr InvokeDelegate(Invocation call) => inliner.WithEffects(() =>
        Provenance.DefinitionOf(inliner.Save(call.Arguments[0], "function")) is Deferred lambda
            ? inliner.Inline(call.Type, lambda.Function, [.. call.Arguments.Skip(1)], lambda.Frame)
            : inliner.Refuse(call.Type, Refusal.UnknownDelegate(inliner.Site)));

    private Expr Dispatch(Invocation call, Expr receiver)
    {
        IMethodSymbol target = call.Target;
        Invocation direct = call with { Arguments = [receiver, .. call.Arguments.Skip(1)] };
        if (receiver.Type is IArrayTypeSymbol array && OfArray(direct, array) is { } known)
        {
            return known;
        }

        if (!call.IsDirect && receiver is not Literal { IsThis: true } && Provenance.IsShared(receiver)
            && KnownMembers.IsEvaluate(target, call.Arguments[0].Type) && !IsProvedPure(target))
        {
            // Called on its own type, an objective runs the user's method and not the one that matches its twin.
            inliner.Method.UsesLibraryMaths |= call.Arguments[0].Type.TypeKind is TypeKind.Class or TypeKind.Struct;
            return new ObjectiveCall(call.Type, call.Arguments[0], call.Arguments[1]);
        }

        if (call.IsDirect || !Overrides.IsPossible(target))
        {
            return Bind(call);
        }

        ITypeSymbol? exact = Provenance.DefinitionOf(receiver) switch
        {
            Construct { IsExact: true } made => made.Type,
            Literal { IsThis: true } when Host.IsExact => Host.Type,
            _ => receiver.Type.IsSealed || Host.Models.ModelOf(receiver.Type) is not null ? receiver.Type : null,
        };
        return exact is not null && Overrides.Resolve(target, exact) is { IsAbstract: false } found
                && (found.ExplicitInterfaceImplementations.IsEmpty || !found.IsFramework)
                ? Bind(direct with { Target = found })
            : KnownMembers.IsPure(target)
                ? Bind(call with { Arguments = [AsOwner(call, receiver), .. call.Arguments.Skip(1)] })
            : inliner.Refuse(call.Type, target.IsFramework
                ? Refusal.UnknownCode(inliner.Site, target)
                : Refusal.Overridable(inliner.Site, target.PlainName));
    }

    private bool IsProvedPure(IMethodSymbol target) => !Overrides.IsPossible(target)
        && callees.Lower(target, isOnOwner: false, isCallable: true)
            is { Purity: Purity.Proved, CanBeCopied: true, IsUnfinished: false, Preconditions: [] };

    // What a model takes as a list, its caller may have passed as a mere sequence.
    private Expr AsOwner(Invocation call, Expr receiver) =>
        Host.Compilation.HasImplicitConversion(call.Arguments[0].Type, call.Target.ContainingType)
            ? call.Arguments[0]
            : new Cast(call.Target.ContainingType, receiver);

    private Expr? OfArray(Invocation call, IArrayTypeSymbol array) => call.Target.Name switch
    {
        _ when array.Rank > 1 => Provenance.IsShared(call.Arguments[0]) ? null : Grids.ExtentOf(call, inliner),
        "get_Count" => new Length(call.Type, call.Arguments[0]),
        "get_Item" => new Element(array.ElementType, call.Arguments[0], call.Arguments[1]),
        "GetLength" when call.Arguments[1] is Literal { Value: 0 } => new Length(call.Type, call.Arguments[0]),
        _ => null,
    };

    private Expr Bind(Invocation call)
    {
        (IMethodSymbol target, Expr[] arguments) = (call.Target, call.Arguments);
        bool isNative = target is { IsStatic: false, ContainingType.IsReferenceType: true }
            ? Provenance.IsShared(arguments[0])
            : arguments.All(IsData) && KnownMembers.IsPure(target);
        if (!isNative && FindModel(call) is { } model && callees.Read(model) is { } modelled)
        {
            return inliner.Inline(call.Type, modelled, arguments);
        }

        if (KnownMembers.IsAutomatic(target)
            && target.AssociatedSymbol is IPropertySymbol { IsIndexer: false } property)
        {
            return UseField(call, property);
        }

        if (callees.Read(target) is { } function && !KnownMembers.IsGuard(target) && MustInline(call, function))
        {
            return inliner.Inline(call.Type, function, arguments);
        }

        if (target.MethodKind == MethodKind.Constructor)
        {
            return inliner.Refuse(call.Type, Refusal.UnknownCode(inliner.Site, target));
        }

        bool isOnOwner = !target.IsStatic && !target.ContainingType.IsExtension
            && arguments[0] is Literal { IsThis: true } or Reference { Place: Literal { IsThis: true } };
        bool isCallable = target.IsStatic
            || !(call.IsDirect || Overrides.IsHidden(target.AssociatedSymbol ?? target, arguments[0].Type));
        return new Call(
            call.Type, callees.Lower(target, isOnOwner, isCallable), [.. arguments.Skip(isOnOwner ? 1 : 0)]);
    }

    // Any number but a constant may turn out to vary.
    private bool IsData(Expr argument) =>
        Provenance.IsShared(argument) && (argument is Literal || !argument.Type.IsNumber);

    // An automatic property that overrides another is known to be a field only once the call is resolved.
    private Expr UseField(Invocation call, IPropertySymbol property) => inliner.WithEffects(() =>
    {
        Expr? owner = property.IsStatic ? null : inliner.Save(call.Arguments[0], "owner");
        var field = new Field(Host.Layouts.Resolve(property, property.Type), owner);
        if (call.Target.MethodKind == MethodKind.PropertyGet)
        {
            return field;
        }

        inliner.Emit(new Assign(field, call.Arguments[^1]));
        return Constants.Default(call.Type);
    });

    private bool MustInline(Invocation call, Function function) =>
        ModelLibrary.Declares(call.Target) || function.IsIterator || call.Target.MethodKind == MethodKind.Constructor
        || function is { Symbol.IsStatic: false, Parameters: [{ IsReassigned: true, Symbol: ITypeSymbol }, ..] }
        || HoldsParts(call.Type) || call.Arguments.Any(argument => !Provenance.IsShared(argument))
        || function.Parameters.Any(parameter => parameter.Type.IsCollectionInterface)
        || call.Arguments.Zip(function.Parameters, NeedsItsPlace).Any(needs => needs);

    private bool HoldsParts(ITypeSymbol type) => type.IsBuffer || type.IsCollectionInterface
        || type.TypeKind is TypeKind.Delegate or TypeKind.Interface || Host.Layouts.Of(type) is not null;

    // A call can take a reference to a number. Any other is passed as a copy, which only data is sure to match.
    private static bool NeedsItsPlace(Expr argument, Variable parameter) =>
        argument.DescendantsAndSelf().First(part => part is not Effect) is Reference reference
        && (parameter.Symbol is IParameterSymbol { RefKind: RefKind.Ref or RefKind.Out }
            ? !parameter.Type.IsNumber
            : parameter.IsReassigned || (parameter.Symbol is IParameterSymbol && reference.Place is Local or Element));

    private IMethodSymbol? FindModel(Invocation call) => Host.Models.Candidates(call.Target).FirstOrDefault(model =>
    {
        var types = new TypeMap(Host, model);
        int first = call.Arguments.Length - model.Parameters.Length;
        return Host.IsSame(types.Of(model.OriginalDefinition.ReturnType), call.Target.ReturnType)
            && model.OriginalDefinition.Parameters.All(parameter => Takes(
                types.Of(parameter.Type),
                call.Target.Parameters[parameter.Ordinal].Type,
                call.Arguments[first + parameter.Ordinal]));
    });

    // A model asks for a list where .NET takes a short cut for one.
    private bool Takes(ITypeSymbol modelled, ITypeSymbol real, Expr argument) => Host.IsSame(modelled, real)
        || (modelled.Name == "IReadOnlyList" && Host.Compilation.HasImplicitConversion(modelled, real)
            && WithoutUpcast(argument).Type is var given
            && (given.IsBuffer || KnownMembers.ItemOfList(given) is not null));
}
