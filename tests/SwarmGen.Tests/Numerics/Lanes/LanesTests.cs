using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Tests.Numerics.Maths;

namespace SwarmGen.Tests.Numerics.Lanes;

public sealed class LanesTests
{
    private static readonly Dictionary<string, Func<double, double, double>> _scalars = new()
    {
        ["+"] = (x, y) => x + y,
        ["-"] = (x, y) => x - y,
        ["*"] = (x, y) => x * y,
        ["/"] = (x, y) => x / y,
        ["Negate"] = (x, _) => -x,
        ["&"] = (x, y) => Double(Bits(x) & Bits(y)),
        ["|"] = (x, y) => Double(Bits(x) | Bits(y)),
        ["^"] = (x, y) => Double(Bits(x) ^ Bits(y)),
        ["~"] = (x, _) => Double(~Bits(x)),
        ["<<"] = (x, _) => Double(Bits(x) << 13),
        [">>>"] = (x, _) => Double(Bits(x) >>> 13),
        ["<"] = (x, y) => x < y ? 1 : 0,
        [">"] = (x, y) => x > y ? 1 : 0,
        ["<="] = (x, y) => x <= y ? 1 : 0,
        [">="] = (x, y) => x >= y ? 1 : 0,
        ["Equal"] = (x, y) => Double(x == y ? ulong.MaxValue : 0),
        ["FromBits"] = (_, _) => 3,
        ["AndNot"] = (x, y) => Double(Bits(x) & ~Bits(y)),
        ["Select"] = (x, y) => x < y ? x : -y,
        ["AddBits"] = (x, y) => Double(Bits(x) + Bits(y)),
        ["SubtractBits"] = (x, y) => Double(Bits(x) - Bits(y)),
        ["RotateLeft"] = (x, _) => Double(ulong.RotateLeft(Bits(x), 23)),
        ["RotateLeft by bytes"] = (x, _) => Double(ulong.RotateLeft(Bits(x), 24)),
        ["Abs"] = (x, _) => Math.Abs(x),
        ["Sqrt"] = (x, _) => Math.Sqrt(x),
        ["Floor"] = (x, _) => Math.Floor(x),
        ["Ceiling"] = (x, _) => Math.Ceiling(x),
        ["Round"] = (x, _) => Math.Round(x),
        ["Truncate"] = (x, _) => Math.Truncate(x),
        ["Min"] = (x, y) => Math.Min(x, y),
        ["Max"] = (x, y) => Math.Max(x, y),
        ["Lesser"] = (x, y) => x < y ? x : y,
        ["Greater"] = (x, y) => x > y ? x : y,
        ["FusedMultiplyAdd"] = (x, y) => Math.FusedMultiplyAdd(x, y, -1),
        ["Choose"] = (x, _) => (Bits(x) & 2) == 0 ? 5 : 7,
        ["Lookup"] = (x, _) => 10 + (Bits(x) & 3),
        ["LookupInRegisters"] = (x, _) => Table[(int)(Bits(x) & 7)],
        ["FirstOfPair"] = (x, _) => Table[(int)(Bits(x) & 6)],
        ["SecondOfPair"] = (x, _) => Table[(int)(Bits(x) & 6) + 1],
        ["FusedMultiplySubtract"] = (x, y) => Math.FusedMultiplyAdd(x, y, -1),
    };

    public static TheoryData<string> Names => [.. _scalars.Keys];

    private static ReadOnlySpan<double> Table => [0.11, 1.23, 2.37, 3.41, 4.59, 5.67, 6.73, 7.89];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_lane_gets_what_scalar_code_gives(string name) =>
        LaneCheck.AtEveryWidth(
            new Primitive(name),
            _scalars[name],
            [.. MathFunction.EdgePairs(), .. MathFunction.Named("Hypot").Sample(500)]);

    [Fact]
    public void Every_mask_is_summarised_rightly()
    {
        CheckMasks<Lanes64>();
        CheckMasks<Lanes128>();
        CheckMasks<Lanes256>();
        CheckMasks<Lanes512>();
    }

    private static void CheckMasks<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>
    {
        uint full = (1u << TLanes.Count) - 1;
        for (uint set = 0; set <= full; set++)
        {
            double[] lanes = [.. Enumerable.Range(0, TLanes.Count).Select(lane => (double)((set >> lane) & 1))];
            TLanes values = MemoryMarshal.Cast<double, TLanes>(lanes)[0];
            TLanes mask = values > 0;

            Assert.Equal(set != 0, TLanes.AnyGreater(values, 0));
            Assert.Equal((set, set != 0, set == full), (TLanes.SignBits(mask), TLanes.Any(mask), TLanes.All(mask)));
        }
    }

    private static ulong Bits(double value) => BitConverter.DoubleToUInt64Bits(value);

    private static double Double(ulong bits) => BitConverter.UInt64BitsToDouble(bits);

    private sealed class Primitive(string name) : ILaneOperation
    {
        public TLanes Apply<TLanes>(TLanes x, TLanes y)
            where TLanes : unmanaged, ILanes<TLanes> => name switch
            {
                "+" => x + y,
                "-" => x - y,
                "*" => x * y,
                "/" => x / y,
                "Negate" => -x,
                "&" => x & y,
                "|" => x | y,
                "^" => x ^ y,
                "~" => ~x,
                "<<" => x << 13,
                ">>>" => x >>> 13,
                "<" => (x < y) & 1,
                ">" => (x > y) & 1,
                "<=" => (x <= y) & 1,
                ">=" => (x >= y) & 1,
                "Equal" => TLanes.Equal(x, y),
                "FromBits" => TLanes.FromBits(0x4008_0000_0000_0000),
                "AndNot" => TLanes.AndNot(x, y),
                "Select" => TLanes.Select(x < y, x, -y),
                "AddBits" => TLanes.AddBits(x, y),
                "SubtractBits" => TLanes.SubtractBits(x, y),
                "RotateLeft" => TLanes.RotateLeft(x, 23),
                "RotateLeft by bytes" => TLanes.RotateLeft(x, 24),
                "Abs" => TLanes.Abs(x),
                "Sqrt" => TLanes.Sqrt(x),
                "Floor" => TLanes.Floor(x),
                "Ceiling" => TLanes.Ceiling(x),
                "Round" => TLanes.Round(x),
                "Truncate" => TLanes.Truncate(x),
                "Min" => TLanes.Min(x, y),
                "Max" => TLanes.Max(x, y),
                "Lesser" => TLanes.Lesser(x, y),
                "Greater" => TLanes.Greater(x, y),
                "FusedMultiplyAdd" => TLanes.FusedMultiplyAdd(x, y, -1),
                "Choose" => TLanes.Choose(x, 5, 7),
                "Lookup" => TLanes.Lookup([10, 11, 12, 13], x),
                "LookupInRegisters" => TLanes.Lookup(Table, x),
                "FirstOfPair" => TLanes.LookupPair(Table, x).First,
                "SecondOfPair" => TLanes.LookupPair(Table, x).Second,
                "FusedMultiplySubtract" => TLanes.FusedMultiplySubtract(x, y, 1),
                _ => throw new InvalidOperationException($"No primitive is called {name}."),
            };
    }
}
