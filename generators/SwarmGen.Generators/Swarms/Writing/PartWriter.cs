using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>Writes the generated file of a <c>[SwarmPart]</c>.</summary>
internal static class PartWriter
{
    public static string Write(PartModel model)
    {
        var code = new CodeWriter();
        using (model.Shell.Open(code, aliases: [$"Services = {Syntax.Services}", .. model.Aliases]))
        {
            foreach (Kernel kernel in model.Kernels)
            {
                KernelWriter.WriteOverload(code, kernel, model.Lanes, isInPart: true);
            }

            if (model.LiftedMembers.Length > 0)
            {
                code.Gap();
                code.Line(model.LiftedMembers);
            }
        }

        return code.ToString();
    }
}
