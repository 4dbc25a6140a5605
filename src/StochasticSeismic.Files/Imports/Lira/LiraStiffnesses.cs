using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Reads document 3 of LIRA's text, with the names of steel profiles from document 13. LIRA has no materials there, so each modulus makes one.</summary>
internal sealed partial class LiraStiffnesses
{
    /// <summary>LIRA's 2.1e6 kgf/cm2, in Pa.</summary>
    private const double SteelModulus = 2.1e10 * Numerics.StandardGravity.Acceleration;

    private readonly Dictionary<string, LiraRecord> records = [];
    private readonly Dictionary<string, Row> profiles = [];
    private readonly Dictionary<LiraRecord, DraftSection> sections = [];
    private readonly Dictionary<(double, double?), DraftMaterial> materials = [];
    private readonly LiraHeader units;
    private readonly Draft draft;

    public LiraStiffnesses(LiraText text, LiraHeader units, Draft draft)
    {
        (this.units, this.draft) = (units, draft);
        text.Records(3, zeros: 1).ForEach(record => Draft.Define(records, Invariant($"{record.Whole(0)}"), record, record.Place));
        Row? profile = null;
        foreach (Match entry in ProfileEntry().Matches(text.Whole("{13").Text))
        {
            profile = entry.Groups["number"].Success ? profiles[entry.Groups["number"].Value] = new(text.Place) : profile;
            profile?.Set(entry.Groups["key"].Value, entry.Groups["value"].Value);
        }
    }

    /// <summary>That which an element's record names.</summary>
    public LiraRecord Of(LiraRecord element) => records.GetValueOrDefault(Invariant($"{element.Whole(1)}")) ?? throw element.Refuse("document 3 does not have its stiffness");

    public DraftSection Section(LiraRecord element) => Of(element) is var record && sections.TryGetValue(record, out var known) ? known : sections[record] = Read(record);

    /// <summary>"GEI E nu h", or "GEO E1 E2 nu12 nu21 G h".</summary>
    public void Assign(DraftPlate plate, LiraRecord element)
    {
        var record = Of(element);
        (plate.Material, plate.Thickness) = Row.Key(record.Words.ElementAtOrDefault(1)) switch
        {
            "GEI" or "GE" => (Material(record[2] * units.Stress, record[3], record), record[4] * units.Length),
            "GEO" => (Material(record[2] * units.Stress, record[4], record), record[7] * units.Length),
            _ => throw record.Refuse("the stiffness of a plate must be GEI or GEO"),
        };
        if (Row.Key(record.Words[1]) == "GEO" && record[2] != record[3])
        {
            draft.Assumed.Add("orthotropic plates have their first modulus both ways", record.Words[0]);
        }

        plate.Factors = (After(record, "WLKE") ?? 1, After(record, "PLKE") ?? 1, 1, 1);
    }

    private static double? After(LiraRecord record, string word) => Array.FindIndex(record.Words, one => Row.Key(one) == word) is >= 0 and var at ? record[at + 1] : null;

    [GeneratedRegex(@"^[ \t]{0,80}\[(?<number>[0-9]{1,9})\]|(?<!\w)(?<key>\w{1,40})[ \t]{0,9}=[ \t]{0,9}(?:\|(?<value>[^|\n]{0,200})\||(?<value>\S{1,200}))", RegexOptions.Multiline)]
    private static partial Regex ProfileEntry();

    private DraftMaterial Material(double modulus, double? poisson, LiraRecord record, string? name = null)
    {
        if (!materials.TryGetValue((modulus, poisson), out var material))
        {
            // The modulus is all that tells concrete from steel here.
            materials[(modulus, poisson)] = material = new(name ?? Invariant($"E{modulus / 1e6:0}"), record.Place) { Modulus = modulus, Poisson = poisson, IsConcrete = modulus is > 10e9 and < 50e9 };
        }

        return material;
    }

    /// <summary>A bar has "S0 E b h" or another shape, or the numbers "EF EIy EIz GIk", or those numbers and then a shape.</summary>
    private DraftSection Read(LiraRecord record)
    {
        int numbers = record.Words.Skip(1).TakeWhile(word => Numbers.Parse(word) is not null).Count();
        int at = Array.FindIndex(record.Words, word => Row.Key(word) is "S0" or "S1" or "S2" or "S3" or "S6");
        string name = record.Words[0];
        var shaped = at < 0 || !(record[at + 1] > 0) ? null : Shaped(new(name, Material(record[at + 1] * units.Stress, After(record, "MU"), record), record.Place), record, at);
        if (numbers == 0)
        {
            return shaped ?? new(name, new(name, record.Place), record.Place);
        }

        var material = shaped?.Material ?? Material(SteelModulus, null, record, "steel");
        double modulus = material.Modulus!.Value, shear = modulus / (2 * (1 + (material.Poisson ?? 0.3))), bending = units.Force * units.Length * units.Length;
        double Of(int index) => index <= numbers ? Math.Abs(record[index]) : 0;
        var stated = new Properties(Of(1) * units.Force / modulus, Of(2) * bending / modulus, Of(3) * bending / modulus, Of(4) * bending / shear);
        if (shaped is { Shape: "rectangle", Sizes: [var (_, h), var (_, b)] })
        {
            static double Ratio(double ratio) => Math.Abs(ratio - 1) < 0.01 ? 1 : Math.Round(ratio, 4);
            return shaped with { Modifiers = new(Ratio(stated.Area / (b * h)), Ratio(12 * stated.Strong / (b * h * h * h)), Ratio(12 * stated.Weak / (h * b * b * b))) };
        }

        var profile = profiles.GetValueOrDefault(name);
        if (shaped is null && profile is null)
        {
            draft.Assumed.Add("stiffnesses that are given as numbers are divided by the modulus of steel to make sections", name);
        }

        // A profile that is turned on its side is known by its numbers alone.
        string? catalogue = stated.Strong < 0.99 * stated.Weak ? null : (profile?.Word("Section") == "ANGLE" ? "L" : "") + profile?["Shape"];
        return (shaped ?? new(name, material, record.Place)) with { Stated = stated, Catalogue = catalogue };
    }

    private DraftSection Shaped(DraftSection section, LiraRecord record, int at)
    {
        double Size(int index) => record[at + 1 + index] * units.SectionLength;
        if (Row.Key(record.Words[at]) == "S1")
        {
            draft.Assumed.Add("tees that have their flange at the bottom have it at the top", section.Name);
        }

        return Row.Key(record.Words[at]) switch
        {
            "S0" => section.Shaped("rectangle", ("h", Size(2)), ("b", Size(1))),
            "S1" or "S2" => section.Tee(Size(2), Size(3), Size(1), Size(4)),
            "S3" => section.Flanged(Size(2), Size(1), (Size(5), Size(6)), (Size(3), Size(4))),
            _ => Size(2) == 0 ? section.Shaped("circle", ("d", Size(1))) : section.Shaped("pipe", ("d", Size(1)), ("t", (Size(1) - Size(2)) / 2)),
        };
    }
}
