using StochasticSeismic.Codes;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads what a group of concrete members is made from. What it leaves out comes from the section's own reinforcement.</summary>
internal static class ConcreteGroupReader
{
    public static readonly string[] Keys = ["depths", "widths", "bars", "ties", "cover", "max_reinforcement"];

    private const int MostSizes = 50;

    private const double UsualCover = 0.03;

    public static ConcreteChoices Read(TomlTable group, Section section)
    {
        var given = section.Reinforcement;
        var bars = Class(group["bars"]) ?? given?.Steel ?? throw group.Refuse($"the section {Spelling.Quote(section.Name)} has no reinforcement to take the steel from, so its group needs a class of bars, such as bars = \"A500\"");
        var choices = new ConcreteChoices(bars, Class(group["ties"]) ?? given?.Ties.Steel ?? bars, group["cover"]?.Within(Dimension.Length, 0.01, 0.1) ?? given?.Cover ?? UsualCover);
        return choices with
        {
            Depths = Sizes(group["depths"]),
            Widths = Sizes(group["widths"]),
            MaxDepth = group["max_depth"]?.Positive(Dimension.Length),
            MaxRatio = group["max_reinforcement"]?.Within(Dimension.Ratio, 0.005, 0.06) ?? choices.MaxRatio,
        };
    }

    private static Material? Class(TomlValue? name) => name is null ? null : MaterialReader.ClassNamed(name.Text()) is { IsConcrete: false } steel ? steel
        : throw name.Refuse($"there is no such class of bars; {Spelling.Suggest(name.Text(), StrengthClass.Materials.Where(known => !known.IsConcrete).Select(known => known.Class!.Name))}");

    private static double[]? Sizes(TomlValue? value) => value?.OneOrMore() switch
    {
        null => null,
        { Count: > 0 and <= MostSizes } sizes => [.. sizes.Select(size => size.Within(Dimension.Length, 0.15, 3))],
        _ => throw value!.Refuse(Invariant($"it must list from 1 to {MostSizes} sizes")),
    };
}
