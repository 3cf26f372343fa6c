using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Swarms.Reading;

/// <summary>One argument of an attribute, with the place to point at if it is wrong.</summary>
internal sealed record Argument(string Name, TypedConstant Constant, Location Location)
{
    public object? Value => Constant.Kind == TypedConstantKind.Array ? null : Constant.Value;

    /// <summary>The name of the enum member that the value is, if it is one.</summary>
    public string? EnumMember => Constant.Kind == TypedConstantKind.Enum
        ? Constant.Type!.GetMembers().OfType<IFieldSymbol>()
            .FirstOrDefault(member => Equals(member.ConstantValue, Value))?.Name
        : null;

    public string Text => Value switch
    {
        string text => Syntax.Literal(text),
        IFormattable number => EnumMember ?? number.ToString(null, CultureInfo.InvariantCulture),
        null => Constant.IsNull ? "null" : "an array",
        object other => other.ToString(),
    };

    public static Argument? Positional(AttributeData attribute, int index)
    {
        if (index >= attribute.ConstructorArguments.Length || attribute.AttributeConstructor is null)
        {
            return null;
        }

        string name = attribute.AttributeConstructor.Parameters[index].Name;
        AttributeArgumentSyntax? syntax =
            SyntaxOf(attribute).FirstOrDefault(a => a.NameColon?.Name.Identifier.ValueText == name)
            ?? SyntaxOf(attribute).ElementAtOrDefault(index);
        Location location = syntax?.GetLocation() ?? LocationOf(attribute);
        return new("The " + name, attribute.ConstructorArguments[index], location);
    }

    public static Argument? Named(AttributeData? attribute, string name)
    {
        if (attribute?.NamedArguments.FirstOrDefault(pair => pair.Key == name)
            is not { Key: not null, Value.IsNull: false } found)
        {
            return null;
        }

        AttributeArgumentSyntax? syntax =
            SyntaxOf(attribute).FirstOrDefault(a => a.NameEquals?.Name.Identifier.ValueText == name);
        return new(name, found.Value, syntax?.GetLocation() ?? LocationOf(attribute));
    }

    public static Location LocationOf(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation() ?? Location.None;

    private static SeparatedSyntaxList<AttributeArgumentSyntax> SyntaxOf(AttributeData attribute) =>
        (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments ?? default;
}
