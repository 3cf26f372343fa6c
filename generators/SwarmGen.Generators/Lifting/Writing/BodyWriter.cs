using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Writes the branches, loops and jumps of a twin or a scalar copy.</summary>
/// <remarks>Each region has a mask, and code that can throw runs only while that mask has a lane.</remarks>
internal sealed class BodyWriter(MethodScope scope, ExpressionWriter values, CodeWriter writer)
{
    private readonly Variant _variant = scope.Variant;
    private readonly StoreWriter _stores = new(scope, values, writer);
    private readonly ScratchWriter _scratch = new(scope, values, writer);
    private readonly Dictionary<Label, int> _maskOf = [];
    private readonly Dictionary<Label, string> _gotos = [];
    private readonly Stack<Loop> _loops = [];
    private bool _isForAllLanes;

    private enum Place
    {
        Method,
        Pass,
        Arm,
        Inside,
    }

    private string Lanes => scope.Host.Lanes;

    private string Result => field ??= scope.Names.Take("result");

    public void WriteBody()
    {
        List<Statement> body = _variant.Body.Body;
        bool returnsValue = !_variant.Method.ReturnType.IsVoid;
        _scratch.WriteOpening();
        if (_variant.ReturnsUnevenly && returnsValue)
        {
            writer.Line($"{Lanes} {Result} = default;");
        }

        Write(body, Place.Method);
        if (returnsValue && (_variant.ReturnsUnevenly ? body is not [.., Return] : !Exits(body)))
        {
            const string Unreachable = "throw new global::System.Diagnostics.UnreachableException();";
            writer.Line(_variant.ReturnsUnevenly ? $"return {Result};" : Unreachable);
        }

        values.Lookups.WriteFunctions(writer);
    }

    private bool Exits(List<Statement> statements) => statements.LastOrDefault() switch
    {
        If branch => !_variant.IsVarying(branch.Condition) && Exits(branch.Then) && Exits(branch.Else),
        var last => last is Return or Throw,
    };

    private void Write(List<Statement> statements, Place place)
    {
        for (int i = 0; i < statements.Count; i++)
        {
            Statement statement = statements[i];
            Write(statement, endsArm: place == Place.Arm);
            Label?[] departures = [.. Departures(statement)];
            if (departures.Length == 0)
            {
                continue;
            }

            // Lanes have just left, perhaps the last ones.
            List<Statement> rest = statement is Jump or Return ? [] : [.. statements.Skip(i + 1)];
            bool needsLanes = !Speculation.IsSafe(rest, condition: null);
            if (place == Place.Pass)
            {
                Loop loop = _loops.Peek();
                LeaveIfEmpty(departures.Any(to => to != loop.Continue), scope.Masks[_maskOf[loop.Break]], "break");
                LeaveIfEmpty(needsLanes && _variant.Uneven.Contains(loop.Continue), scope.Mask, "continue");
            }
            else if (place == Place.Method)
            {
                LeaveIfEmpty(needsLanes, scope.Mask, _variant.Method.ReturnType.IsVoid ? "return" : $"return {Result}");
            }
            else if (needsLanes || rest.SelectMany(each => each.DescendantsAndSelf()).Any(IsPlainJump))
            {
                using (Open($"if ({Any(scope.Mask)})"))
                {
                    Write(rest, place);
                }

                return;
            }

            if (statement is Jump or Return)
            {
                return;
            }
        }
    }

    private void Write(Statement statement, bool endsArm)
    {
        switch (statement)
        {
            case Block block:
                WriteBlock(block);
                break;
            case If branch when !_isForAllLanes && _variant.IsVarying(branch.Condition):
                WriteMasked(branch);
                break;
            case If branch:
                writer.Gap();
                WriteUniform(branch, "if");
                break;
            case Loop loop:
                WriteLoop(loop);
                break;
            case Jump or Return when _variant.Masked.Contains(statement):
                WriteDeparture(statement, endsArm);
                break;
            case Jump jump:
                writer.Line(SpellJump(jump.To) + ";");
                break;
            case Return { Value: { } value } when _variant.ReturnsUnevenly:
                writer.Line($"{values.Blend(new Code(Result), value)};\nreturn {Result};");
                break;
            case Allocate memory:
                _scratch.Write(memory);
                break;
            default:
                _stores.Write(statement);
                break;
        }

        if (statement is Block or If or Loop)
        {
            writer.Gap();
        }
    }

    private bool IsPlainJump(Statement statement) =>
        statement is Jump or Return && !_variant.Masked.Contains(statement);

    /// <summary>Where masked jumps take lanes out of a statement. Null is the method's end.</summary>
    private IEnumerable<Label?> Departures(Statement statement) => statement switch
    {
        _ when !_variant.ReturnsUnevenly && _variant.Uneven.Count == 0 => [],
        Jump or Return => _variant.Masked.Contains(statement) ? [(statement as Jump)?.To] : [],
        Loop loop => loop.Children.SelectMany(Departures).Where(to => to != loop.Break && to != loop.Continue),
        Block { End: { } end } => statement.Children.SelectMany(Departures).Where(to => to != end),
        _ => statement.Children.SelectMany(Departures),
    };

    private string Any(string mask) => $"{Lanes}.Any({mask})";

    private CodeWriter.Scope Open(string? header)
    {
        writer.Gap();
        return writer.Block(header);
    }

    private void LeaveIfEmpty(bool isNeeded, string mask, string jump)
    {
        if (isNeeded)
        {
            using (Open($"if (!{Any(mask)})"))
            {
                writer.Line(jump + ";");
            }

            writer.Gap();
        }
    }

    private string SpellJump(Label to) =>
        _loops.Count > 0 && to == _loops.Peek().Break ? "break"
        : _loops.Count > 0 && to == _loops.Peek().Continue ? "continue"
        : $"goto {(_gotos.TryGetValue(to, out string? name) ? name : _gotos[to] = scope.Names.Take("done"))}";

    /// <summary>Writes the code that a jump to the label leaves, under a mask of its own if it needs one.</summary>
    private void Within(Label end, string maskName, Action write)
    {
        int outer = scope.Masks.Count;
        if (_variant.Uneven.Contains(end))
        {
            string name = scope.Names.Take(maskName);
            writer.Line($"{Lanes} {name} = {scope.Mask};");
            scope.Masks.Add(name);
        }

        _maskOf[end] = scope.Masks.Count - 1;
        write();
        scope.Masks.RemoveRange(outer, scope.Masks.Count - outer);
        if (_gotos.TryGetValue(end, out string? label))
        {
            writer.Line($"{label}:;");
        }
    }

    private void WriteBlock(Block block)
    {
        bool outer = _isForAllLanes;
        _isForAllLanes |= block.IsForAllLanes;
        writer.Gap();
        Within(block.End ?? new Label(), "running", () =>
        {
            using CodeWriter.Scope? braces = block.End is null ? null : writer.Block();
            Write(block.Body, Place.Inside);
        });
        _isForAllLanes = outer;
    }

    private void WriteUniform(If branch, string keyword)
    {
        string test = _variant.IsVarying(branch.Condition)
            ? Any(Taken(branch).Text)
            : values.Write(branch.Condition).Text;
        using (writer.Block($"{keyword} ({test})"))
        {
            Write(branch.Then, Place.Inside);
        }

        if (branch.Else is [If next] && !_variant.IsVarying(next.Condition))
        {
            WriteUniform(next, "else if");
        }
        else if (branch.Else.Count > 0)
        {
            using (writer.Block("else"))
            {
                Write(branch.Else, Place.Inside);
            }
        }
    }

    private Code Taken(If branch) => Code.Infix(new Code(scope.Mask), "&", values.Write(branch.Condition));

    private void WriteMasked(If branch)
    {
        string taken = scope.Names.Take("taken");
        writer.Gap();
        writer.Line($"{Lanes} {taken} = {Taken(branch)};");
        string? others = branch.Else.Count == 0 ? null : scope.Names.Take("others");
        if (others is not null)
        {
            writer.Line($"{Lanes} {others} = {Lanes}.AndNot({scope.Mask}, {taken});");
        }

        WriteArm(branch.Then, taken, branch.Condition);
        if (others is not null)
        {
            WriteArm(branch.Else, others, Speculation.KeepsElements(branch.Then) ? branch.Condition : null);
        }
    }

    // A few cheap operations cost less than a branch that the processor cannot predict.
    private void WriteArm(List<Statement> arm, string mask, Expr? condition)
    {
        scope.Masks.Add(mask);
        string? test = Speculation.IsSafe(arm, condition) ? null
            : ArmGuard.Of(_variant, values, arm) is { } safe ? $"({safe}) || {Any(mask)}"
            : Any(mask);
        using (test is null ? default(CodeWriter.Scope?) : writer.Block($"if ({test})"))
        {
            Write(arm, Place.Arm);
        }

        scope.Masks.RemoveAt(scope.Masks.Count - 1);
    }

    private void WriteDeparture(Statement departure, bool endsArm)
    {
        if (departure is Return { Value: { } value })
        {
            writer.Line($"{values.Blend(new Code(Result), value)};");
        }

        int outermost = departure is Jump jump ? _maskOf[jump.To] : 0;
        foreach (string mask in scope.Masks.Take(scope.Masks.Count - (endsArm ? 1 : 0)).Skip(outermost))
        {
            writer.Line($"{mask} = {Lanes}.AndNot({mask}, {scope.Mask});");
        }
    }

    private void WriteLoop(Loop loop)
    {
        writer.Gap();
        Within(loop.Break, "looping", () =>
        {
            bool lastFits =
                loop.Start is [.., Declare { Variable.Type.FitsLane: true } or Assign { Target.Type.FitsLane: true }];
            Write([.. loop.Start.Take(loop.Start.Count - (lastFits ? 1 : 0))], Place.Inside);

            Expr? varyingTest = loop.Condition is { } condition && _variant.IsVarying(condition) ? condition : null;
            string start = lastFits ? _stores.Spell(loop.Start[^1]) : "";
            string? test = varyingTest is null && loop.Condition is { } uniform ? values.Write(uniform).Text : null;
            string step = string.Join(", ", loop.Step.Select(_stores.Spell));
            using (writer.Block(start + step == "" ? $"while ({test ?? "true"})" : $"for ({start}; {test}; {step})"))
            {
                if (varyingTest is not null)
                {
                    writer.Line($"{scope.Mask} &= {values.Write(varyingTest)};");
                    LeaveIfEmpty(true, scope.Mask, "break");
                }

                _loops.Push(loop);
                Within(loop.Continue, "passing", () => Write(loop.Body, Place.Pass));
                _loops.Pop();
            }
        });
    }
}
