/// <summary>The command line: each property is an option, such as <c>--workers 8</c>.</summary>
internal sealed class Settings
{
    /// <summary>Whether this process is the driver or a worker.</summary>
    public Role Role { get; set; } = Role.Driver;

    /// <summary>The Redis server that lists the members. Without one, the driver keeps the list.</summary>
    public string? Redis { get; set; }

    /// <summary>The address on which a worker listens, and at which the others reach it.</summary>
    public string Address { get; set; } = "127.0.0.1";

    /// <summary>The port for other workers, or by default a free one.</summary>
    public int? Port { get; set; }

    /// <summary>The port for drivers, or by default a free one.</summary>
    public int? Gateway { get; set; }

    /// <summary>A PKCS#12 file. With one, members use TLS and accept only peers that hold the same.</summary>
    public string? Certificate { get; set; }

    /// <summary>The workers that the driver starts on this machine: by default 2, or none with Redis.</summary>
    public int? Workers { get; set; }

    /// <summary>Set by the driver for the workers that it starts, which end when it does.</summary>
    public bool Child { get; set; }

    /// <summary>The port of the driver that keeps the list of members.</summary>
    public int? Primary { get; set; }

    /// <summary>The file that the driver saves to after each generation, and goes on from.</summary>
    public string? Checkpoint { get; set; }

    public int Particles { get; set; } = 40;

    public int Generations { get; set; } = 10;

    /// <summary>The milliseconds that the quickest evaluation takes.</summary>
    public int Wait { get; set; } = 5;

    /// <summary>How many times as long the slowest takes.</summary>
    public int Spread { get; set; } = 1;
}

internal enum Role
{
    Driver,
    Worker,
}
