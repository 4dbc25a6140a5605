using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>A section as the model has it.</summary>
/// <param name="Name">Its name there.</param>
/// <param name="Shape">Its real shape, even where it is written by its properties.</param>
/// <param name="IsConcrete">Whether it is concrete that cracks and yields.</param>
/// <param name="Yields">Whether it is not elastic.</param>
/// <param name="Law">The kind of shape and the material that are written, which the two ends of a tapered member must share.</param>
internal sealed record MadeSection(string Name, Shape Shape, bool IsConcrete, bool Yields, (Type Kind, string Material) Law);

/// <summary>Writes the sections of a draft, and decides which of them can yield.</summary>
internal sealed class SectionMaker(Draft draft, Overrides overrides, ShapeMaker shapes, MaterialMaker materials, ModelLayout layout)
{
    private readonly Definitions definitions = new("sections", draft.Place);
    private readonly Dictionary<DraftSection, MadeSection> made = [];

    /// <summary>The entry for the top of the file, once every member has asked.</summary>
    /// <exception cref="InputException">The overrides have a section that no member has, which is likely a slip.</exception>
    public (string, object?) Entry => overrides.Sections.FirstOrDefault(entry => !made.Keys.Any(section => section.Name == entry.Key)) is { Value: not null } unused
        ? throw unused.Value.Place.Refuse($"no member of the source has the section {Spelling.Quote(unused.Key)}; {Spelling.Suggest(unused.Key, made.Keys.Select(section => section.Name).Distinct())}")
        : definitions.Entry;

    public MadeSection Of(DraftSection section) => made.TryGetValue(section, out var known) ? known : made[section] = Make(section);

    private MadeSection Make(DraftSection section)
    {
        var over = overrides.Sections.GetValueOrDefault(section.Name)?.AnyTable();
        var (real, material) = (shapes.Of(section), over?["material"] is { } named ? materials.Named(named) : section.Material);
        var factors = draft.ShearDeformation ? section.Modifiers : section.Modifiers with { StrongShear = 1, WeakShear = 1 };
        var stiffness = factors with { Mass = 1, Weight = 1 };
        bool isConcrete = materials.IsConcrete(material) || over?["reinforcement"] is not null;
        var bars = isConcrete && !overrides.IsElastic ? Bars(section, over?["reinforcement"]?.AnyTable()) : null;

        // Steel cannot be made stiffer or softer than its shape and still yield, so it keeps the source's stiffness unless it is told otherwise.
        bool isHeldElastic = !isConcrete && overrides.KeepsModifiers && stiffness.ChangesBendingOrAxial;
        bool yields = !overrides.IsElastic && !isHeldElastic && (isConcrete ? bars is not null : materials.HasStrength(material));
        bool isModified = stiffness != Modifiers.None && !yields && overrides.KeepsModifiers;
        if (stiffness != Modifiers.None && !isModified)
        {
            draft.LeftOut.Add("the source's multiples of the stiffness of sections", section.Name);
        }

        if (!overrides.IsElastic && !section.IsLink)
        {
            Review(section, material, (isConcrete, yields, isHeldElastic));
        }

        var written = isModified ? shapes.General(section, Properties.Of(real.Shape).Times(stiffness)) : real;
        string name = materials.NameOf(material, materials.Density(material, factors.Mass, factors.Weight) * (isModified ? 1 / factors.Area : 1), yields, written.Shape);
        var table = written.Keys.Under(over?.Without(written == real ? [] : [.. over.Entries.Keys.Except(ShapeMaker.OtherKeys)])).Without("reinforcement").Put(("material", name), ("reinforcement", bars));
        layout.Remark(table, isModified ? $"{string.Join(", ", TomlText.Write(real.Keys).TrimEnd().Split('\n'))}, times the source's modifiers" : null);
        string wanted = section.Between is var (from, to, share) ? Invariant($"{from.Name} to {to.Name} at {share:0.###}") : section.Name;
        return new(definitions.Add(wanted, table), real.Shape, isConcrete && yields, yields, (written.Shape.GetType(), name));
    }

    private void Review(DraftSection section, DraftMaterial material, (bool IsConcrete, bool Yields, bool IsHeldElastic) state)
    {
        switch (state)
        {
            case { IsConcrete: true, Yields: false }:
                draft.Needs.Add("bars and ties: without a reinforcement in [sections], concrete is elastic and uncracked", section.Name);
                break;
            case { IsConcrete: true }:
                draft.Assumed.Add("reinforced sections crack, so the periods are longer than the source's; elastic = true in [import] shows those", section.Name);
                if (!materials.HasStrength(material))
                {
                    throw material.Place.Refuse($"the section {Spelling.Quote(section.Name)} has bars, so its material {Spelling.Quote(material.Name)} needs a strength; give its fc or grade in a file of overrides");
                }

                break;
            case { IsHeldElastic: true } when materials.HasStrength(material):
                draft.Needs.Add("stiffness_modifiers = false in [import]: sections whose stiffness the source multiplies are elastic", section.Name);
                break;
            case { Yields: false }:
                draft.Needs.Add("a strength: without fy, fc or a grade in [materials], a material is elastic", material.Name);
                break;
            default:
                if (overrides.Materials.GetValueOrDefault(material.Name)?.AnyTable()["fy"] is null)
                {
                    draft.Assumed.Add("steel has its nominal strength, which is below its mean", material.Name);
                }

                if (!materials.Breaks(material))
                {
                    draft.Needs.Add("a way to break: without behaviour = \"tested\" or a limit_plastic_strain in [materials], steel yields without end", material.Name);
                }

                break;
        }
    }

    /// <summary>The source's bars under those of the overrides; null unless there are ties too.</summary>
    private TomlTable? Bars(DraftSection section, TomlTable? over)
    {
        var given = section.Bars is { IsTrial: true } && !overrides.TakesTrialBars ? null : section.Bars;
        if (given is null && section.Bars is not null && over is null)
        {
            draft.LeftOut.Add("bars that the source has only to start a design; trial_bars = true in [import] takes them", section.Name);
        }

        if (over is null && given?.TieSteel is null)
        {
            if (given is not null)
            {
                draft.LeftOut.Add("bars of beams, until the overrides give their ties", section.Name);
            }

            return null;
        }

        string? Steel(TomlValue? name, DraftMaterial? source) => name is not null && MaterialReader.ClassNamed(name.Text()) is not null && !overrides.Materials.ContainsKey(name.Text()) ? name.Text()
            : (name is null ? source : name.Text() == given?.Steel.Name ? given.Steel : materials.Named(name)) is { } steel ? materials.NameOf(steel, null, yields: true)
            : null;
        var bars = Tables.Of(over?.Place ?? section.Place, $"sections.{section.Name}.reinforcement", ("steel", "")).Under(given?.Keys).Under(over);
        bars = Steel(over?["steel"], given?.Steel) is { } main ? bars.Put(("steel", main)) : bars.Without("steel");
        return bars.Put(("ties", bars["ties"]?.AnyTable().Without().Put(("steel", Steel(over?["ties"]?.AnyTable()["steel"], given?.TieSteel)))));
    }
}
