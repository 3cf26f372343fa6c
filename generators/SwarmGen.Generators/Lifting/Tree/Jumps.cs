namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>Turns early exits into branches, where that is all they are.</summary>
internal static class Jumps
{
    /// <summary>The statements, in a block only if a jump still has to leave them.</summary>
    public static List<Statement> Enclose(List<Statement> body, Label end)
    {
        List<Statement> plain = WithoutLast(body, end);
        return plain.Any(statement => Reaches(statement, end)) ? [new Block(plain, end)] : plain;
    }

    public static bool Reaches(Statement statement, Label label) =>
        statement.DescendantsAndSelf().Any(part => part is Jump jump && jump.To == label);

    private static List<Statement> WithoutLast(List<Statement> body, Label end)
    {
        int first = body.FindIndex(statement => Leaves([statement]) || statement is If branch
            && (Leaves(branch.Then) || Leaves(branch.Else)));
        int last = first < 0 ? body.Count - 1 : first;
        List<Statement> rest = [.. body.Skip(last + 1)];
        return body.ElementAtOrDefault(last) switch
        {
            Jump jump when jump.To == end => [.. body.Take(last)],
            If branch => [.. body.Take(last), branch with { Then = Arm(branch.Then), Else = Arm(branch.Else) }],
            _ => body,
        };

        List<Statement> Arm(List<Statement> arm) => WithoutLast(Leaves(arm) ? arm : [.. arm, .. rest], end);

        bool Leaves(List<Statement> arm) => arm is [.., Jump jump] && jump.To == end;
    }
}
