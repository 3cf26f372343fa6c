using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Reads each method once, when it is first called.</summary>
internal sealed class MethodCatalog(Host host)
{
    private const int DeepestCalls = 64;

    private readonly List<Method> _methods = [];
    private readonly List<FieldAccessor> _accessors = [];
    private readonly Stack<IMethodSymbol> _reading = [];

    /// <summary>Reads a method. One that is outside the subset comes back with an obstacle and no body.</summary>
    /// <param name="symbol">The method that is called.</param>
    /// <param name="isOnOwner">Whether it runs on the generated type's <c>this</c>.</param>
    /// <param name="at">The call.</param>
    public Method Read(IMethodSymbol symbol, bool isOnOwner, SyntaxNode at)
    {
        host.Cancellation.ThrowIfCancellationRequested();
        if (_reading.Any(symbol.OriginalDefinition.Is))
        {
            throw Refusal.Recursion(at, symbol.Name);
        }

        if (_methods.Find(known => known.IsOnOwner == isOnOwner && known.Symbol.Is(symbol)) is { } found)
        {
            return found;
        }

        Method method = Declare(symbol, isOnOwner);
        method.IsPure = KnownMembers.IsPure(symbol) || (KnownMembers.IsGuard(symbol) && method.CallFormat is not null);
        if (!method.IsPure && FindBody(symbol) is { } body)
        {
            _methods.Add(method = ReadBody(method, body, at));
        }
        else
        {
            method.Obstacle = method.IsPure ? Refusal.VaryingOperand(at) : Refusal.UnknownCode(at, method.Name);
        }

        return method;
    }

    /// <summary>An accessor for the field behind a member, or null where the runtime cannot make one.</summary>
    public FieldAccessor? FindAccessor(ISymbol member, ITypeSymbol type)
    {
        INamedTypeSymbol owner = member.ContainingType;
        string? field = member is IParameterSymbol ? $"<{member.Name}>P" : owner.GetMembers().OfType<IFieldSymbol>()
            .FirstOrDefault(field => field.Is(member) || member.Is(field.AssociatedSymbol))?.MetadataName;
        if (field is null || owner.IsGenericType || member.DeclaringSyntaxReferences.IsEmpty
            || !host.CanReach(owner) || !host.CanReach(type) || type.IsRefLikeType)
        {
            return null;
        }

        FieldAccessor? accessor = _accessors.Find(known => known.Field == field && known.Owner.Is(owner));
        if (accessor is null)
        {
            string name = host.Members.Take($"{owner.Name}_{member.Name.TrimStart('_')}");
            _accessors.Add(accessor = new FieldAccessor(name, owner, field, type, member.IsStatic));
        }

        return accessor;
    }

    /// <summary>Spells a call whose holes are the receiver, if it is an argument, and then the parameters.</summary>
    public static string CallFormat(IMethodSymbol symbol, bool isOnOwner)
    {
        int first = symbol.IsStatic || isOnOwner ? 0 : 1;
        string receiver = symbol.IsStatic ? symbol.ContainingType.FullName : isOnOwner ? "this" : "{0:p}";
        string arguments = string.Join(", ", symbol.Parameters.Select(p => $"{Modifier(p)}{{{first + p.Ordinal}}}"));
        string types = symbol.Arity == 0 ? "" : $"<{string.Join(", ", symbol.TypeArguments.Select(t => t.FullName))}>";
        return symbol.AssociatedSymbol switch
        {
            IPropertySymbol { IsIndexer: true } => $"{receiver}[{arguments}]",
            IPropertySymbol property => $"{receiver}.{Syntax.Identifier(property.Name)}",
            _ => $"{receiver}.{Syntax.Identifier(symbol.Name)}{types}({arguments})",
        };
    }

    private static string Modifier(IParameterSymbol parameter) =>
        parameter.RefKind switch { RefKind.Ref => "ref ", RefKind.Out => "out ", _ => "" };

    private Method Declare(IMethodSymbol symbol, bool isOnOwner)
    {
        var method = new Method(symbol, isOnOwner);
        bool isLocal = symbol.MethodKind is MethodKind.LocalFunction or MethodKind.AnonymousFunction;
        INamedTypeSymbol type = symbol.ContainingType;
        if (!isLocal && !type.IsExtension && host.CanReach(symbol, isOnOwner ? host.Type : type))
        {
            method.CallFormat = CallFormat(symbol, isOnOwner);
        }

        if (!isLocal && !symbol.IsStatic && !isOnOwner)
        {
            method.Parameters.Add(type.ExtensionParameter is { } receiver
                ? new Variable(receiver.Name, receiver.Type, receiver.OriginalDefinition)
                : new Variable("self", type, type.OriginalDefinition));
        }

        method.Parameters.AddRange((symbol.PartialImplementationPart ?? symbol).Parameters.Select(parameter =>
            new Variable(parameter.Name, parameter.Type, parameter.OriginalDefinition)
            {
                IsRef = parameter.RefKind is RefKind.Ref or RefKind.Out,
            }));
        method.Variables.AddRange(method.Parameters);
        return method;
    }

    private Method ReadBody(Method method, IBlockOperation body, SyntaxNode at)
    {
        IMethodSymbol symbol = method.Symbol;
        _reading.Push(symbol.OriginalDefinition);
        try
        {
            if (_reading.Count > DeepestCalls)
            {
                throw Refusal.TooDeep(at);
            }

            new BodyReader(host, this, method).Read(body);
            if (symbol.IsGenericMethod || !symbol.Is(symbol.OriginalDefinition)
                || (symbol.ContainingType.IsGenericType && !IsAroundHost(symbol.ContainingType)))
            {
                method.Obstacle = Refusal.Generic(at, method.Name);
            }

            return method;
        }
        catch (Refusal refusal)
        {
            Method unread = Declare(symbol, method.IsOnOwner);
            unread.Obstacle = refusal;
            return unread;
        }
        finally
        {
            _reading.Pop();
        }
    }

    private bool IsAroundHost(INamedTypeSymbol type)
    {
        INamedTypeSymbol? outer = host.Type;
        while (outer is not null && !outer.Is(type) && !(type.Arity == 0 && outer.Is(type.ContainingType)))
        {
            outer = outer.ContainingType;
        }

        return outer is not null;
    }

    public IBlockOperation? FindBody(IMethodSymbol symbol)
    {
        IMethodSymbol definition = symbol.OriginalDefinition.PartialImplementationPart ?? symbol.OriginalDefinition;
        if (definition.IsAsync || definition.DeclaringSyntaxReferences is not [var reference, ..]
            || !host.Compilation.ContainsSyntaxTree(reference.SyntaxTree))
        {
            return null;
        }

        SyntaxNode declaration = reference.GetSyntax(host.Cancellation);
        return host.ModelOf(reference.SyntaxTree).GetOperation(declaration, host.Cancellation) switch
        {
            IMethodBodyOperation method => method.BlockBody ?? method.ExpressionBody,
            ILocalFunctionOperation function => function.Body,
            IAnonymousFunctionOperation lambda => lambda.Body,
            var other => other as IBlockOperation,
        };
    }
}
