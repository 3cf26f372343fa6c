namespace SwarmGen.Generators.Common;

/// <summary>Writes the switch that calls a method, generic over the lanes, at the width of a batch.</summary>
internal static class WidthSwitch
{
    private static readonly (string Label, string Type)[] Cases =
        [("case 8", "Lanes512"), ("case 4", "Lanes256"), ("case 2", "Lanes128"), ("default", "Lanes64")];

    /// <param name="code">Where it goes.</param>
    /// <param name="batch">The variable whose <c>Lanes</c> gives the width.</param>
    /// <param name="services">What comes before the name of a lanes type.</param>
    /// <param name="method">The method.</param>
    /// <param name="arguments">Its arguments.</param>
    public static void Write(CodeWriter code, string batch, string services, string method, string arguments)
    {
        using CodeWriter.Scope cases = code.Block($"switch ({batch}.Lanes)");
        foreach ((string label, string type) in Cases)
        {
            code.Line($"{label}: {method}<{services}{type}>({arguments}); break;");
        }
    }
}
