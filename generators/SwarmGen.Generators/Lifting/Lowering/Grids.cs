using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>Lays a rectangular array that the objective makes out flat, row after row.</summary>
internal static class Grids
{
    public static Expr ElementOf(Cell cell, Inliner inliner) => inliner.Provenance.IsShared(cell.Grid)
        ? new Scalar(cell.Type, $"{{0:p}}[{CallFormats.Holes(1, cell.Indices.Length)}]", [.. cell.Operands])
        {
            IsCell = true,
        }
        : InCells(cell, inliner);

    /// <summary>What <c>Length</c> or <c>GetLength</c> gives, or null for any other call.</summary>
    public static Expr? ExtentOf(Invocation call, Inliner inliner)
    {
        Expr grid = call.Arguments[0];
        Member[] members = inliner.Host.Layouts.Of(grid.Type)!;
        return (call.Target.Name, call.Arguments) switch
        {
            ("get_Length", _) => new Length(call.Type, new Field(members[0], grid)),
            ("GetLength", [_, Literal { Value: int axis }]) when (uint)axis < members.Length - 1 =>
                new Field(members[axis + 1], grid),
            _ => null,
        };
    }

    // The result is a place, so its effects stay inside its operands. An index out of range becomes -1.
    private static Element InCells(Cell cell, Inliner inliner)
    {
        Host host = inliner.Host;
        Member[] members = host.Layouts.Of(cell.Grid.Type)!;
        Expr grid = null!;
        Expr cells = inliner.WithEffects(() => new Field(members[0], grid = inliner.Save(cell.Grid, "grid")));
        return new Element(cell.Type, cells, inliner.WithEffects(() =>
        {
            Expr[] indices = [.. cell.Indices.Select(index => inliner.Save(index, "index"))];
            (Expr flat, Expr fits) = (indices[0], Fits(0));
            for (int axis = 1; axis < indices.Length; axis++)
            {
                flat = new Binary(host.Int, new Binary(host.Int, flat, "*", LengthOf(axis)), "+", indices[axis]);
                fits = new Binary(host.Bool, fits, "&&", Fits(axis));
            }

            return new Choice(host.Int, fits, flat, Constants.Of(host.Int, -1));

            Expr Fits(int axis) => new Binary(
                host.Bool,
                new Binary(host.Bool, indices[axis], ">=", Constants.Of(host.Int, 0)),
                "&&",
                new Binary(host.Bool, indices[axis], "<", LengthOf(axis)));
        }));

        Field LengthOf(int axis) => new(members[axis + 1], grid);
    }
}
