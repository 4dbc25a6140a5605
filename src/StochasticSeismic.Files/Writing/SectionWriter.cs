using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Gathers the sections, materials and masonry of a frame under names, as its parts ask for them.</summary>
internal sealed class SectionWriter(Place place)
{
    private static readonly Amounts Exact = Amounts.Exact;

    private readonly Definitions materials = new("materials", place), masonries = new("masonry", place), sections = new("sections", place);
    private readonly Dictionary<Section, string> known = [];

    /// <summary>The entries for the top of the file, once every part has asked.</summary>
    public IEnumerable<(string, object?)> Definitions => [materials.Entry, masonries.Entry, sections.Entry];

    /// <summary>Such as "2d25+1d20".</summary>
    public static string? Bars(IReadOnlyList<Rebars> bars) => bars.Count == 0 ? null : string.Join("+", bars.Select(each => Invariant($"{each.Count}d{1000 * each.Diameter:0.######}")));

    public string NameOf(Section section) => known.TryGetValue(section, out string? name) ? name : known[section] = sections.Add(section.Name, Tables.Of(
        place,
        "sections",
        [
            .. section.Catalogue is { } entry && entry.Shape == section.Shape && SectionCatalogue.BuiltIn.Find(entry.FullName) is [var built, ..] && ShapeWriter.Keys(built.Shape).SequenceEqual(ShapeWriter.Keys(entry.Shape))
                ? [("catalogue", entry.FullName)]
                : ShapeWriter.Keys(section.Shape),
            ("material", NameOf(section.Material, section.Shape)),
            ("hinge_length", Exact.In(section.HingeLength, "mm")),
            ("residual_stress", section.ResidualStress > 0 && section.Shape.TakesResidualStress ? section.ResidualStress : null),
            ("restraint_spacing", Exact.In(section.RestraintSpacing, "m")),
            ("reinforcement", section.Reinforcement is not { } steel ? null
                : Tables.Of(place, "reinforcement", [("steel", NameOf(steel.Steel)), ("cover", Exact.In(steel.Cover, "mm")), .. Layout(steel), ("ends", steel.AtEnds is { } ends ? Tables.Of(place, "ends", Layout(ends)) : null)])),
        ]));

    /// <summary>A class or a grade is kept where it gives the same strengths, since a design needs it.</summary>
    public string NameOf(Material material, Shape? shape = null)
    {
        var basis = material.Class is { } named ? MaterialReader.ClassNamed(named.Name) : null;
        bool isOfClass = basis is not null && (basis.CompressiveStrength, basis.YieldStress, basis.UltimateStress) == (material.CompressiveStrength, material.YieldStress, material.UltimateStress);
        bool isOfGrade = shape is not null && material.Grade is { } grade && SteelGrades.Find(grade.Name)?.MaterialFor(shape, material) == material;
        string? standard = isOfClass ? material.Class!.Name : isOfGrade ? material.Grade!.Name : null;
        bool isSteel = !material.IsConcrete && !isOfClass;
        return materials.Add(standard ?? (material.IsConcrete ? "concrete" : material.YieldStress is null ? "elastic" : "steel"), Tables.Of(
            place,
            "materials",
            ("grade", standard),
            ("fc", standard is null ? Exact.In(material.CompressiveStrength, "MPa") : null),
            ("E", Exact.In(material.ElasticModulus, "GPa")),
            ("nu", material.PoissonRatio),
            ("density", material.Density),
            ("fy", standard is null && isSteel ? Exact.In(material.YieldStress, "MPa") : null),
            ("fu", standard is null && isSteel ? Exact.In(material.UltimateStress, "MPa") : null),
            ("limit_plastic_strain", standard is null && isSteel && !material.IsTested ? material.LimitPlasticStrain : null),
            ("behaviour", isSteel && material.IsTested ? "tested" : null),
            ("hardening", !isSteel || material.IsTested ? null : material.Hardening switch
            {
                null => null,
                KinematicHardening hardening => hardening.Ratio,
                Sp16Diagram => (object)"sp16",
                _ => throw new ArgumentOutOfRangeException(nameof(material)),
            })));
    }

    public string NameOf(Masonry masonry) => masonries.Add("masonry", Tables.Of(
        place,
        "masonry",
        ("fm", Exact.In(masonry.CompressiveStrength, "MPa")),
        ("E", Exact.In(masonry.ElasticModulus, "MPa")),
        ("E_horizontal", Exact.In(masonry.HorizontalModulus, "MPa")),
        ("G", Exact.In(masonry.ShearModulus, "MPa")),
        ("shear_strength", Exact.In(masonry.ShearStrength, "MPa")),
        ("sliding_strength", Exact.In(masonry.SlidingStrength, "MPa")),
        ("density", masonry.Density)));

    private IEnumerable<(string, object?)> Layout(Reinforcement steel) =>
    [
        ("top", Bars(steel.Top)),
        ("bottom", Bars(steel.Bottom)),
        ("side", Bars(steel.Side)),
        ("around", Bars(steel.Around)),
        ("boundary", steel.Boundary is { } zone ? Tables.Of(place, "boundary", ("length", Exact.In(zone.Length, "mm")), ("bars", Bars(zone.Bars)), ("ties", Of(zone.Ties, hasLegs: true))) : null),
        ("ties", Of(steel.Ties, hasLegs: steel.Around.Count == 0)),
    ];

    private TomlTable? Of(Ties? ties, bool hasLegs) => ties is null ? null : Tables.Of(
        place, "ties", ("steel", NameOf(ties.Steel)), ("d", Exact.In(ties.Diameter, "mm")), ("spacing", Exact.In(ties.Spacing, "mm")), ("legs", hasLegs ? ties.Legs : null), ("legs_across", hasLegs ? ties.LegsAcross : null));
}
