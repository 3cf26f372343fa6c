using SwarmGen.CompilerServices;

namespace SwarmGen.Tests.Numerics.Lanes;

/// <summary>Something to try at every width. A delegate cannot be generic.</summary>
internal interface ILaneOperation
{
    TLanes Apply<TLanes>(TLanes x, TLanes y)
        where TLanes : unmanaged, ILanes<TLanes>;
}
