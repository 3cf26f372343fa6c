namespace SwarmGen.Generators.Common;

/// <summary>What reading one type gave: a model, unless nothing can be generated, and what was found wrong.</summary>
/// <remarks>A class, because the compiler's pipeline would have to be JIT-compiled anew for a struct.</remarks>
internal sealed record Outcome<TModel>(TModel? Model, EquatableArray<DiagnosticInfo> Diagnostics)
    where TModel : class;
