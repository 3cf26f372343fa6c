// Copies an assembly without the AggressiveOptimization marks of its methods that are not generic.
//
// The mark spares a hot method the JIT's slow first tier, but it also bars the method from a ReadyToRun image, whose
// code is optimised from the start and costs no compiling. Generic methods keep it: their code depends on the user's
// types or on the processor's vector width, so the image cannot be relied on to hold it.
using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

if (args is not [string source, string copy])
{
    Console.Error.WriteLine("Usage: SwarmGen.ReadyToRun <assembly> <copy>");
    return 2;
}

// ECMA-335, II.22.26: a method's row begins with the four bytes of its address, and its marks follow.
const int MarksInRow = 4;

byte[] bytes = File.ReadAllBytes(source);
using var image = new PEReader([.. bytes]);
MetadataReader metadata = image.GetMetadataReader();
int table = image.PEHeaders.MetadataStartOffset + metadata.GetTableMetadataOffset(TableIndex.MethodDef);
foreach (MethodDefinitionHandle handle in metadata.MethodDefinitions)
{
    MethodDefinition method = metadata.GetMethodDefinition(handle);
    TypeDefinition owner = metadata.GetTypeDefinition(method.GetDeclaringType());
    if (method.GetGenericParameters().Count + owner.GetGenericParameters().Count == 0)
    {
        int row = table + (MetadataTokens.GetRowNumber(handle) - 1) * metadata.GetTableRowSize(TableIndex.MethodDef);
        MethodImplAttributes marks = method.ImplAttributes & ~MethodImplAttributes.AggressiveOptimization;
        BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(row + MarksInRow), (ushort)marks);
    }
}

File.WriteAllBytes(copy, bytes);
return 0;
