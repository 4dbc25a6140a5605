using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>A shape, and the keys that a model file has for it.</summary>
internal sealed record MadeShape(TomlTable Keys, Shape Shape);

/// <summary>Finds the best that a model file can say of a source's section: a name in a catalogue, a shape with its sizes, or its properties alone.</summary>
/// <param name="draft">Takes the findings.</param>
/// <param name="overrides">A section there that has a shape or a catalogue name replaces the source's.</param>
internal sealed class ShapeMaker(Draft draft, Overrides overrides)
{
    /// <summary>The keys of a section that are not those of its shape.</summary>
    public static readonly string[] OtherKeys = ["material", "hinge_length", "residual_stress", "restraint_spacing", "reinforcement"];

    /// <summary>What stands for a stiffness of zero, as a share of the section's greatest.</summary>
    private const double Negligible = 1e-6;

    private static readonly Amounts Rounded = Amounts.Rounded;

    private readonly Dictionary<DraftSection, MadeShape> made = [];

    public MadeShape Of(DraftSection section) => made.TryGetValue(section, out var known) ? known : made[section] = Find(section);

    /// <summary>A stiffness of zero is replaced, since a section of ours needs them all.</summary>
    public MadeShape General(DraftSection section, Properties stated)
    {
        double greatest = Math.Max(stated.Strong, stated.Weak) is > 0 and var inertia ? inertia : stated.Area * stated.Area;
        bool isPlane = draft.Inactive != Freedoms.None;
        double Inertia(double value) => value > 0 ? value : (isPlane && stated.Strong + stated.Weak > 0 ? 1 : Negligible) * greatest;
        if (!(stated.Strong > 0 && stated.Weak > 0 && stated.Torsion > 0))
        {
            draft.Assumed.Add(isPlane ? "a second moment or a torsion constant of zero, which the source does not use, is given a value" : "a second moment or a torsion constant of zero is a millionth of the section's greatest", section.Name);
        }

        var (strong, weak) = (Inertia(stated.Strong), Inertia(stated.Weak));
        double? Plastic(double modulus, double second) => modulus / Math.Sqrt(stated.Area * second) is >= 0.601 and <= 0.999 ? modulus : null;
        var (strongPlastic, weakPlastic) = (Plastic(stated.Plastic.Strong, strong), Plastic(stated.Plastic.Weak, weak));
        double? Shear(double area) => stated.Shear == default ? null : area > 0 ? area : stated.Area / Negligible;
        return Read(Tables.Of(
            section.Place,
            $"sections.{section.Name}",
            ("shape", "general"),
            ("A", Rounded.In(stated.Area, "cm2")),
            ("I_strong", Rounded.In(strong, "cm4")),
            ("I_weak", Rounded.In(weak, "cm4")),
            ("J", Rounded.In(Inertia(stated.Torsion), "cm4")),
            ("Z_strong", Rounded.In(strongPlastic, "cm3")),
            ("Z_weak", Rounded.In(strongPlastic is null ? null : weakPlastic ?? Math.Sqrt(0.75 * stated.Area * weak), "cm3")),
            ("As_strong", Rounded.In(Shear(stated.Shear.Strong), "cm2")),
            ("As_weak", Rounded.In(Shear(stated.Shear.Weak), "cm2"))));
    }

    private static MadeShape Read(TomlTable keys) => new(keys, keys["catalogue"] is not { } name ? ShapeReader.Read(keys, [], _ => { })
        : SectionCatalogue.BuiltIn.Find(name.Text()) is [var entry, ..] ? entry.Shape
        : throw name.Refuse($"there is no such section; {Spelling.Suggest(name.Text(), SectionCatalogue.BuiltIn.Sections.Select(known => known.Name).Distinct())}"));

    /// <summary>The greater of the errors in the area and in the two second moments together, which do not depend on the axes.</summary>
    private static double Error(Shape shape, Properties? stated) => stated is not { Area: > 0 } ? 0 : Math.Max(
        Math.Abs(shape.Area / stated.Area - 1), stated is { Strong: > 0, Weak: > 0 } ? Math.Abs((shape.StrongInertia + shape.WeakInertia) / (stated.Strong + stated.Weak) - 1) : 0);

    private MadeShape Find(DraftSection section)
    {
        if (section.Between is var (from, to, share))
        {
            return Between(section, Of(from), Of(to), share);
        }

        if (overrides.Sections.GetValueOrDefault(section.Name)?.AnyTable() is { } over && (over["shape"] ?? over["catalogue"]) is not null)
        {
            return Read(over.Without(OtherKeys));
        }

        var named = section.Catalogue is { } name ? SectionCatalogue.BuiltIn.Find(name).MinBy(entry => Error(entry.Shape, section.Stated)) : null;
        bool isNamed = named is not null && Error(named.Shape, section.Stated) <= (section.Shape is null ? 0.05 : 0.01);
        var found = isNamed ? new(Tables.Of(section.Place, $"sections.{section.Name}", ("catalogue", named!.FullName)), named.Shape) : Sized(section);
        if (found is null)
        {
            draft.Assumed.Add("sections whose shape is not known here have their area and second moments alone", section.Name);
            return section.Stated is { Area: > 0 } stated ? General(section, stated) : throw section.Place.Refuse(
                $"the section {Spelling.Quote(section.Name)} is of no shape or catalogue that is known here, and the file does not give its properties; give it in a file of overrides");
        }

        if (Error(found.Shape, section.Stated) is > 0.02 and var error)
        {
            draft.Assumed.Add("sections have the properties of their sizes, which differ from those that the source states", Invariant($"{section.Name} ({100 * error:F0} %)"));
        }

        return section.IsMirrored && found.Shape is Angle or Channel ? found with { Keys = found.Keys.Put(("mirrored", true)) } : found;
    }

    /// <summary>Null if it has no sizes, or impossible ones beside its properties.</summary>
    private static MadeShape? Sized(DraftSection section)
    {
        MadeShape With(IEnumerable<(string Key, double Size)> sizes) =>
            Read(Tables.Of(section.Place, $"sections.{section.Name}", sizes.Select(size => (size.Key, Rounded.In(size.Size, "mm"))).Prepend(("shape", section.Shape))));
        MadeShape? plain = null;
        try
        {
            plain = section.Shape is null ? null : With(section.Sizes);

            // The tables of rolled beams give the area with the fillets, but often not their radius.
            return plain?.Shape is WideFlange { RootRadius: 0 } && section.Stated?.Area / plain.Shape.Area is > 1.002 and < 1.1
                ? With(section.Sizes.Append(("r", Math.Round(Math.Sqrt((section.Stated!.Area - plain.Shape.Area) / (4 - Math.PI)), 4))))
                : plain;
        }
        catch (InputException) when (section.Stated is { Area: > 0 })
        {
            return plain;
        }
    }

    private static MadeShape Between(DraftSection section, MadeShape from, MadeShape to, double share)
    {
        if (from.Shape is GeneralShape || from.Shape.GetType() != to.Shape.GetType())
        {
            return share < 0.5 ? from : to;
        }

        var (first, last) = (Tables.Of(section.Place, $"sections.{section.Name}", ShapeWriter.Keys(from.Shape)), Tables.Of(section.Place, "", ShapeWriter.Keys(to.Shape)));
        object? Size(string key) => Rounded.In(double.Lerp(first[key]?.Number(Dimension.Length) ?? 0, last[key]?.Number(Dimension.Length) ?? 0, share), "mm");
        return Read(first.Without().Put(first.Entries.Keys.Union(last.Entries.Keys).Except(["shape", "mirrored", "slope"]).Select(key => (key, Size(key)))));
    }
}
