using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>Where the inliner gets the methods that a body calls.</summary>
internal interface ICallees
{
    /// <summary>A body to inline, or null if there is no source.</summary>
    Function? Read(IMethodSymbol symbol);

    /// <summary>A method to call, through all the passes unless the call is recursive.</summary>
    Method Lower(IMethodSymbol symbol, bool isOnOwner, bool isCallable);
}
