using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lambdas.Reading;

/// <summary>The delegates that can have a twin.</summary>
internal enum Shape
{
    /// <summary><c>double F(ReadOnlySpan&lt;double&gt; x)</c>.</summary>
    Value,

    /// <summary><c>void F(ReadOnlySpan&lt;double&gt; x, Span&lt;double&gt; outputs)</c>.</summary>
    Outputs,

    /// <summary><c>double F(double argument, ReadOnlySpan&lt;double&gt; x)</c>, with one argument per output.</summary>
    Model,
}

/// <summary>A call of an entry point, with a delegate whose code is known.</summary>
/// <param name="Parameter">The entry point's parameter that takes the delegate.</param>
/// <param name="Shape">The delegate's shape.</param>
/// <param name="Function">The lambda, local function or method that the delegate runs.</param>
/// <param name="At">The argument.</param>
internal sealed record CallSite(IParameterSymbol Parameter, Shape Shape, IMethodSymbol Function, Location At)
{
    public IMethodSymbol EntryPoint => (IMethodSymbol)Parameter.ContainingSymbol;
}
