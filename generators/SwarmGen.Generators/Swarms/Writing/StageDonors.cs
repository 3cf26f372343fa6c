using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>The donors of one stage's move, in the order in which they are numbered and picked.</summary>
internal sealed class StageDonors
{
    private readonly List<Slot> _slots = [];

    public IReadOnlyList<Slot> Slots => _slots;

    /// <summary>Writes the method that picks every stage's donors.</summary>
    public static void WritePicking(CodeWriter code, IReadOnlyList<StageMove> moves) => StageMove.WriteForEach(
        code,
        "void Services::IGeneratedSwarm.PickDonors(Services::DonorPicker picker)",
        moves,
        static move => move.Donors.Slots.Count > 0,
        move => code.Line(string.Join("\n", move.Donors.Slots.Select(move.Donors.Pick))));

    public void Add(Slot slot) => _slots.Add(slot);

    private string Pick(Slot slot, int number)
    {
        (_, Source.Member? archive, bool fromBests, Source? best, Source? rankBias) = slot.Donor;
        if (slot.Owner is null)
        {
            return $"picker.PickParents({archive!.Code});";
        }

        long rivals = _slots.Take(Math.Min(number, 63))
            .Select((earlier, i) => slot.Avoids(earlier) ? 1L << i : 0)
            .Sum();
        string?[] arguments =
        [
            $"{number}",
            archive?.Code ?? "archive: null",
            $"fromBests: {(fromBests ? "true" : "false")}",
            rivals == 0 ? null : $"unlike: 0b{Convert.ToString(rivals, 2)}",
            best is null ? null : $"best: {best.Code}",
            rankBias is null ? null : $"rankBias: {rankBias.Code}",
        ];
        return $"picker.Pick({string.Join(", ", arguments.OfType<string>())}); // {slot.Donor.Name}";
    }

    /// <param name="Donor">What was declared.</param>
    /// <param name="Owner">The method that takes it; null for the parent.</param>
    /// <param name="Span">The local that holds its tile.</param>
    /// <param name="Value">The local that holds its coordinate.</param>
    internal sealed record Slot(Input.Donor Donor, Term? Owner, string Span, string Value)
    {
        public bool Avoids(Slot other) => (other.Owner is null || other.Owner == Owner) && Donor.Rivals(other.Donor);
    }
}
