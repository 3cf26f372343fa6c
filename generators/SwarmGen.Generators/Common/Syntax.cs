using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace SwarmGen.Generators.Common;

/// <summary>Spells names and values as C#.</summary>
internal static class Syntax
{
    /// <summary>The prefix of everything in the runtime that only generated code calls.</summary>
    public const string Services = "global::SwarmGen.CompilerServices";

    /// <summary>The version of <c>SwarmGen.CompilerServices</c> that this generator writes against.</summary>
    public const int ContractVersion = 2;

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <summary>A statement that keeps the analyzers from calling a lifted method unused.</summary>
    public static string Mention(string method) =>
        $"_ = nameof({Identifier(method)}); // only its twin is called, so it would look unused";

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>A <see langword="double"/> literal that reads back as the same bits in any culture.</summary>
    public static string Literal(double value) => value switch
    {
        double.NaN => "double.NaN",
        double.PositiveInfinity => "double.PositiveInfinity",
        double.NegativeInfinity => "double.NegativeInfinity",
        0 => BitConverter.DoubleToInt64Bits(value) < 0 ? "-0.0" : "0.0",
        _ => WithPoint(RoundTrip(value)),
    };

    // On .NET Framework, where Visual Studio runs generators, "R" loses the last bit of some values.
    private static string RoundTrip(double value)
    {
        string shortest = value.ToString("R", CultureInfo.InvariantCulture);
        return double.Parse(shortest, CultureInfo.InvariantCulture) == value
            ? shortest
            : value.ToString("G17", CultureInfo.InvariantCulture);
    }

    private static string WithPoint(string digits) => digits.IndexOfAny(['.', 'E']) < 0 ? digits + ".0" : digits;
}
