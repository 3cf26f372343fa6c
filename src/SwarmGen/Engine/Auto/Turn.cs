namespace SwarmGen.Engine.Auto;

/// <summary>Which search of a <see cref="Roster"/> is under way. Checkpoints hold these numbers.</summary>
internal enum Turn
{
    Scatter = 0,
    Descent = 1,
    Sweep = 2,
    Strategy = 3,
    Evolution = 4,
    Polish = 5,
}
