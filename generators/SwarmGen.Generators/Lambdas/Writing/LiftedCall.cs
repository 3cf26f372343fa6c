using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Lambdas.Writing;

/// <summary>All that is written for one call, or said about it. A twin comes with an interceptor.</summary>
internal sealed record LiftedCall(
    Location At,
    EquatableArray<DiagnosticInfo> Diagnostics,
    TwinText? Twin = null,
    InterceptorText? Interceptor = null);

/// <summary>A function's twin, which all the calls that pass the function share.</summary>
/// <param name="Function">The function's declaration.</param>
/// <param name="Stem">The start of its file's name.</param>
/// <param name="Usings">The directives that the class needs.</param>
/// <param name="Class">The class.</param>
internal sealed record TwinText(Location Function, string Stem, string Usings, string Class);

/// <summary>An interceptor, in parts because another in its file may want the same name.</summary>
internal sealed record InterceptorText(string ReturnType, string Name, string Rest);
