using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Reading;
using SwarmGen.Generators.Swarms.Traps;
using SwarmGen.Generators.Swarms.Writing;

namespace SwarmGen.Generators.Swarms;

/// <summary>
/// Turns each class marked <c>[Swarm]</c> into an optimiser, and gives each <c>[SwarmPart]</c> its kernels:
/// attributes, then a comparable model, then C#.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class SwarmGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        context.WriteEach("Swarm", SwarmReader.Read, static model => (model.Shell, SwarmWriter.Write(model)));
        context.WriteEach("SwarmPart", PartReader.Read, static model => (model.Shell, PartWriter.Write(model)));
        foreach (string sign in UndeclaredSwarm.Signs)
        {
            context.Report(context.FindInEach(sign, target => UndeclaredSwarm.Find(target, sign)));
        }
    }
}
