using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>
/// Writes allocations. What varies stays off the managed heap, and a loop uses the same memory again.
/// </summary>
internal sealed class ScratchWriter(MethodScope scope, ExpressionWriter values, CodeWriter writer)
{
    private const int LongestPlainStackalloc = 16;
    private const int LongestListOfZeros = 4;

    private readonly Variant _variant = scope.Variant;
    private int _sites;

    private enum Storage
    {
        /// <summary>An array, as in the source.</summary>
        Heap,

        /// <summary>A collection expression, which lasts as long as its block.</summary>
        Items,

        /// <summary>
        /// The stack, if there is room. What is taken in a loop would pile up until the method returns.
        /// </summary>
        Stack,

        /// <summary>The method's <c>LaneScratch</c>.</summary>
        Scratch,
    }

    private string Scratch => field ??= scope.Names.Take("scratch");

    public void WriteOpening()
    {
        int sites = _variant.Body.DescendantsAndSelf().OfType<Allocate>()
            .Count(memory => StorageOf(memory) == Storage.Scratch);
        if (sites > 0)
        {
            writer.Line($"using var {Scratch} = new {scope.Host.Import(Runtime.LaneScratch)}(sites: {sites});");
        }
    }

    public void Write(Allocate memory)
    {
        Variable buffer = memory.Variable;
        bool isVarying = _variant.Varying.Contains(buffer);
        string element = values.ElementOf(buffer.Type, isVarying);
        string length = memory.Length is null ? $"{memory.Items.Length}" : values.Write(memory.Length).Text;
        string[] items = [.. memory.Items.Select(item => isVarying && item.Type.IsBuffer
            ? $"new({values.Widen(item)})"
            : values.Write(item, isVarying).Text)];
        string declaration = values.Declaration(buffer);

        switch (StorageOf(memory))
        {
            case Storage.Heap when memory.Length is null:
                writer.Line(
                    $"{declaration} = {(buffer.Type.IsSpan ? $"({element}[])" : "")}[{string.Join(", ", items)}];");
                break;
            case Storage.Heap:
                writer.Line(buffer.Type.ElementType is IArrayTypeSymbol
                    ? $"{declaration} = global::System.GC.AllocateArray<{element}>({length});"
                    : $"{declaration} = new {element}[{length}];");
                break;
            case Storage.Items:
                IEnumerable<string> all = memory.Length is null ? items : Enumerable.Repeat("default", CountOf(memory));
                writer.Line($"{declaration} = [{string.Join(", ", all)}];");
                break;
            case Storage.Stack:
                WriteOnStack(memory, declaration, element, length);
                break;
            default:
                WriteInScratch(buffer, element, length, items);
                break;
        }
    }

    private static int CountOf(Allocate memory) =>
        memory.Length is null ? memory.Items.Length : (memory.Length as Literal)?.Value as int? ?? 0;

    private Storage StorageOf(Allocate memory)
    {
        ITypeSymbol type = memory.Variable.Type;
        Lifetime lifetime = _variant.Lifetimes[memory.Variable];
        bool outlivesBlock = lifetime.Escapes || lifetime.IsRow;
        if (!_variant.Varying.Contains(memory.Variable) && (!type.IsSpan || outlivesBlock))
        {
            return Storage.Heap;
        }

        // An empty collection expression would pass for a null array.
        return outlivesBlock ? Storage.Scratch
            : memory.Length is null ? memory.Items.Length > 0 || type.IsSpan ? Storage.Items : Storage.Scratch
            : !type.ElementType!.IsUnmanagedType && !_variant.Varying.Contains(memory.Variable) ? Storage.Heap
            : lifetime.Loops == 0 ? Storage.Stack
            : CountOf(memory) is > 0 and <= LongestListOfZeros ? Storage.Items
            : Storage.Scratch;
    }

    private void WriteOnStack(Allocate memory, string declaration, string element, string length)
    {
        string name = scope.NameOf(memory.Variable);
        if (CountOf(memory) is > 0 and <= LongestPlainStackalloc)
        {
            writer.Line($"{declaration} = stackalloc {element}[{length}];");
        }
        else
        {
            string owner = scope.Names.Take(name.TrimStart('@') + "Memory");
            writer.Line($"using var {owner} = {scope.Host.Import(Runtime.LaneMemory)}.Reserve<{element}>({length});");
            writer.Line($"{declaration} = {owner}.Open(stackalloc {element}[{owner}.StackLength]);");
        }

        // A new array is all zeros, even where the user has asked that stack memory be left as it is.
        if (!memory.Variable.Type.IsSpan && scope.Host.SkipsLocalsInit)
        {
            writer.Line($"{name}.Clear();");
        }
    }

    private void WriteInScratch(Variable buffer, string element, string length, string[] items)
    {
        Lifetime lifetime = _variant.Lifetimes[buffer];
        IEnumerable<string> inUse = lifetime.Holders
            .Where(holder => _variant.Varying.Contains(holder) && buffer.Type.ElementType!.Is(holder.Type.ElementType))
            .Select(holder => $"{scope.Host.Import(Runtime.LaneScratch)}.AddressOf<{element}>({scope.NameOf(holder)})");
        string call = lifetime.IsRow
            ? $"Take<{element}>({length})"
            : $"Reuse<{element}>({string.Join(", ", [$"site: {_sites++}", length, .. inUse])})";
        string name = scope.NameOf(buffer);
        writer.Line($"global::System.Span<{element}> {name} = {Scratch}.{call};");
        for (int i = 0; i < items.Length; i++)
        {
            writer.Line($"{name}[{i}] = {items[i]};");
        }
    }
}
