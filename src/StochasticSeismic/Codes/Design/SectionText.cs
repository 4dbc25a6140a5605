using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>A chosen section in the few words that a drawing would have.</summary>
internal static class SectionText
{
    /// <summary>Such as "30К1 GOST R 57837-2017", or "300x500, top 4d20, bottom 3d20, ties 2x2 d8 at 100/200".</summary>
    public static string Of(Section section)
    {
        if (section.Reinforcement is not { Top.Count: > 0 } steel)
        {
            return section.Catalogue?.FullName ?? "";
        }

        string bars = steel.Side.Count > 0 && steel.All.DistinctBy(each => each.Diameter).Count() == 1
            ? Bars([new(steel.All.Sum(each => each.Count), steel.Side[0].Diameter)])
            : $"top {Bars(steel.Top)}, bottom {Bars(steel.Bottom)}{(steel.Side.Count > 0 ? $", side {Bars(steel.Side)}" : "")}";
        string spacing = (steel.AtEnds is { } ends ? Invariant($"{1000 * ends.Ties.Spacing:G4}/") : "") + Invariant($"{1000 * steel.Ties.Spacing:G4}");
        double width = (section.Shape as TeeBeam)?.WebWidth ?? section.Shape.Width;
        return Invariant($"{1000 * width:G4}x{1000 * section.Shape.Depth:G4}, {bars}, ties {steel.Ties.Legs}x{steel.Ties.LegsAcross ?? steel.Ties.Legs} d{1000 * steel.Ties.Diameter:G4} at {spacing}");
    }

    /// <summary>As a model file has them.</summary>
    public static string Bars(IEnumerable<Rebars> bars) => string.Join('+', bars.Select(each => Invariant($"{each.Count}d{1000 * each.Diameter:G4}")));
}
