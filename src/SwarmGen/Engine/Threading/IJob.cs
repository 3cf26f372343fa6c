namespace SwarmGen.Engine.Threading;

/// <summary>Work in numbered units that can be done in any order, on any thread, with the same outcome.</summary>
internal interface IJob
{
    /// <summary>Does some units, and returns whether any of them had work left in it.</summary>
    bool Run(int start, int end, int worker);
}
