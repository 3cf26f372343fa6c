using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SwarmGen.Generators.Lambdas;

/// <summary>What a project's settings allow.</summary>
internal static class Project
{
    /// <summary>Where interceptors go. <c>SwarmGen.targets</c> names it to the compiler.</summary>
    public const string Namespace = "SwarmGen.Generated";

    public static bool HasOptedOut(AnalyzerConfigOptionsProvider options) =>
        options.GlobalOptions.TryGetValue("build_property.SwarmGenLiftLambdas", out string? value)
        && bool.TryParse(value, out bool lifts) && !lifts;

    /// <summary>What must be done before generated interceptors would compile, or null.</summary>
    public static string? MissingStep(ParseOptions options) =>
        !options.Features.TryGetValue("InterceptorsNamespaces", out string? allowed)
            || !allowed.Split(';').Any(name => name.Trim() is Namespace or "SwarmGen")
            ? "import 'src/SwarmGen/build/SwarmGen.targets' in the project file"
            : options is CSharpParseOptions { LanguageVersion: < LanguageVersion.CSharp14 }
                ? "use C# 14 or later"
                : null;
}
