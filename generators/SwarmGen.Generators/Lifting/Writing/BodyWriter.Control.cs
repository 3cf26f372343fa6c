using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

// Branches, loops and jumps. Each region has a mask, and code that can throw runs only while that mask has a lane.
internal sealed partial class BodyWriter
{
    private readonly List<string> _masks;
    private readonly Stack<(int Loop, int Pass)> _loops = [];
    private string? _result;

    private enum Place
    {
        Method,
        Pass,
        Arm,
        Inside,
    }

    private string Mask => _masks[_masks.Count - 1];

    private string Result => _result ??= _names.Take("result");

    public void WriteBody()
    {
        List<Statement> body = _variant.Method.Body!.Body;
        bool returnsValue = !_variant.Method.Symbol.ReturnsVoid;
        if (_variant.ReturnsUnevenly && returnsValue)
        {
            _writer.Line($"{_values.TypeOf(_variant.Method.Symbol.ReturnType, isVarying: true)} {Result} = default;");
        }

        Write(body, Place.Method);
        if (returnsValue && (_variant.ReturnsUnevenly ? body is not [.., Return] : !Exits(body)))
        {
            const string Unreachable = "throw new global::System.Diagnostics.UnreachableException();";
            _writer.Line(_variant.ReturnsUnevenly ? $"return {Result};" : Unreachable);
        }

        _values.Lookups.WriteFunctions(_writer);
    }

    private bool Exits(List<Statement> statements) => statements.LastOrDefault() switch
    {
        Block block => Exits(block.Body),
        If branch => !_variant.IsVarying(branch.Condition) && Exits(branch.Then) && Exits(branch.Else),
        var last => last is Return or Throw,
    };

    private string Any(string mask) => $"{_host.Lanes}.Any({mask})";

    private void Write(List<Statement> statements, Place place)
    {
        for (int i = 0; i < statements.Count; i++)
        {
            Statement statement = statements[i];
            Write(statement, endsArm: place == Place.Arm);
            Jump[] departures = [.. Departures(statement)];
            if (departures.Length == 0)
            {
                continue;
            }

            // Lanes have just left, perhaps the last ones.
            List<Statement> rest = statement is Jump ? [] : [.. statements.Skip(i + 1)];
            bool needsLanes = !Speculation.IsSafe(rest, condition: null);
            if (place == Place.Pass)
            {
                (int loop, int pass) = _loops.Peek();
                LeaveIfEmpty(departures.Any(jump => jump is not Continue), _masks[loop], "break");
                LeaveIfEmpty(needsLanes && pass != loop, _masks[pass], "continue");
            }
            else if (place == Place.Method)
            {
                LeaveIfEmpty(needsLanes, Mask, _variant.Method.Symbol.ReturnsVoid ? "return" : $"return {Result}");
            }
            else if (needsLanes || rest.SelectMany(s => s.DescendantsAndSelf()).Any(IsPlainJump))
            {
                using (Open($"if ({Any(Mask)})"))
                {
                    Write(rest, place);
                }

                return;
            }

            if (statement is Jump)
            {
                return;
            }
        }
    }

    private bool IsPlainJump(Statement statement) => statement is Jump && !_variant.Masked.Contains(statement);

    /// <summary>The masked jumps by which lanes leave a statement.</summary>
    private IEnumerable<Jump> Departures(Statement statement) => statement is Jump jump
        ? _variant.Masked.Contains(jump) ? [jump] : []
        : statement.Children.SelectMany(Departures).Where(inner => statement is not Loop || inner is Return);

    private void LeaveIfEmpty(bool isNeeded, string mask, string jump)
    {
        if (isNeeded)
        {
            using (Open($"if (!{Any(mask)})"))
            {
                _writer.Line(jump + ";");
            }

            _writer.Gap();
        }
    }

    private void WriteUniform(If branch, string keyword)
    {
        using (_writer.Block($"{keyword} ({_values.Write(branch.Condition)})"))
        {
            Write(branch.Then, Place.Inside);
        }

        if (branch.Else is [If next] && !_variant.IsVarying(next.Condition))
        {
            WriteUniform(next, "else if");
        }
        else if (branch.Else.Count > 0)
        {
            using (_writer.Block("else"))
            {
                Write(branch.Else, Place.Inside);
            }
        }
    }

    private void WriteMasked(If branch)
    {
        string taken = _names.Take("taken");
        _writer.Gap();
        _writer.Line($"{_host.Lanes} {taken} = {Code.Infix(new Code(Mask), "&", _values.Write(branch.Condition))};");
        string? others = branch.Else.Count == 0 ? null : _names.Take("others");
        if (others is not null)
        {
            _writer.Line($"{_host.Lanes} {others} = {_host.Lanes}.AndNot({Mask}, {taken});");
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
        _masks.Add(mask);
        bool isSafe = Speculation.IsSafe(arm, condition);
        bool needsBlock = !isSafe || arm.Any(statement => statement is Declare);
        using (needsBlock ? _writer.Block(isSafe ? null : $"if ({Any(mask)})") : default(CodeWriter.Scope?))
        {
            Write(arm, Place.Arm);
        }

        _masks.RemoveAt(_masks.Count - 1);
    }

    private void WriteMasked(Jump jump, bool endsArm)
    {
        if (jump is Return { Value: { } value })
        {
            Blend(value.Type, new Code(Result), value, Mask);
        }

        int outermost = jump switch { Break => _loops.Peek().Loop, Continue => _loops.Peek().Pass, _ => 0 };
        foreach (string mask in _masks.Take(_masks.Count - (endsArm ? 1 : 0)).Skip(outermost))
        {
            _writer.Line($"{mask} = {_host.Lanes}.AndNot({mask}, {Mask});");
        }
    }

    private void WriteLoop(Loop loop)
    {
        int outerMasks = _masks.Count;
        _writer.Gap();
        EnterIf(_variant.UnevenLoops.Contains(loop), "looping");
        bool startFits = loop.Start is [Declare] || loop.Start.All(s => s is Assign { Target.Type.IsTupleType: false });
        using (startFits ? default(CodeWriter.Scope?) : _writer.Block())
        {
            if (!startFits)
            {
                Write(loop.Start, Place.Inside);
            }

            Expr? varyingTest = loop.Condition is { } condition && _variant.IsVarying(condition) ? condition : null;
            string start = startFits ? string.Join(", ", loop.Start.Select(Spell)) : "";
            string? test = varyingTest is null && loop.Condition is { } uniform ? _values.Write(uniform).Text : null;
            string step = string.Join(", ", loop.Step.Select(Spell));
            using (_writer.Block(start + step == "" ? $"while ({test ?? "true"})" : $"for ({start}; {test}; {step})"))
            {
                if (varyingTest is not null)
                {
                    _writer.Line($"{Mask} &= {_values.Write(varyingTest)};");
                    LeaveIfEmpty(true, Mask, "break");
                }

                int loopMask = _masks.Count - 1;
                EnterIf(_variant.UnevenPasses.Contains(loop), "passing");
                _loops.Push((loopMask, _masks.Count - 1));
                Write(loop.Body, Place.Pass);
                _loops.Pop();
            }
        }

        _masks.RemoveRange(outerMasks, _masks.Count - outerMasks);
    }

    private void EnterIf(bool isRegion, string wantedName)
    {
        if (isRegion)
        {
            string name = _names.Take(wantedName);
            _writer.Line($"{_host.Lanes} {name} = {Mask};");
            _masks.Add(name);
        }
    }
}
