namespace SwarmGen.Fitting.Descent;

/// <summary>How a stencil measures slopes.</summary>
internal enum Differences
{
    /// <summary>One near neighbour for each parameter.</summary>
    Forward,

    /// <summary>Two near neighbours, for where the model may have no value at one.</summary>
    EitherWay,

    /// <summary>Two farther neighbours, whose curvature cancels. It gains three digits.</summary>
    Central,
}
