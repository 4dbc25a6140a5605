using System.Text.RegularExpressions;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Document 0 of LIRA's text: lines such as "33; M 1 CM 100 T 1 C 1", each known by its number.</summary>
internal sealed partial class LiraHeader
{
    private readonly Dictionary<string, (string Text, Place Place)> lines = [];

    public LiraHeader(LiraText text)
    {
        var (body, first) = text.Whole("0");
        int line = first;
        foreach (string part in NextLine().Split(body))
        {
            if (part.Split(';', 2) is [var number, var rest])
            {
                lines[number.Trim()] = (rest.Trim().TrimEnd('/').Trim(), text.Place.At(line + number.Count(c => c == '\n')));
            }

            line += part.AsSpan().Count('\n');
        }

        var (stated, place) = lines.TryGetValue("33", out var found) ? found : throw text.Place.Refuse("the file does not state its units; document 0 needs a line such as 33; M 1 CM 100 T 1 C 1/");
        var units = new LiraRecord(stated.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), place);

        // Each name is followed by how many of that unit make a metre or a tonne of force.
        double Size(int index) => units[index] > 1e-9 ? 1 / units[index] : throw units.Refuse("it must give the units of length, of sections and of force, each with its factor");
        (Length, SectionLength, Force) = (Size(1), Size(3), 1000 * StandardGravity.Acceleration * Size(5));
        Force = Row.Key(units.Words[4]) switch { "N" or "Н" => 1, "KN" or "КН" => 1e3, "MN" or "МН" => 1e6, _ => Force };
    }

    /// <summary>In m.</summary>
    public double Length { get; }

    /// <summary>Of the sizes of sections, in m.</summary>
    public double SectionLength { get; }

    /// <summary>In N.</summary>
    public double Force { get; }

    public double Stress => Force / (Length * Length);

    public string? Title => lines.GetValueOrDefault("1").Text;

    /// <summary>The freedoms that the kind of scheme does not have.</summary>
    public Freedoms Inactive => lines.GetValueOrDefault("2") switch
    {
        ("1", _) => Freedoms.All & ~(Freedoms.X | Freedoms.Z),
        ("2", _) => Freedoms.Y | Freedoms.RX | Freedoms.RZ,
        ("3", _) => Freedoms.X | Freedoms.Y | Freedoms.RZ,
        ("4", _) => Freedoms.All & ~Freedoms.Translations,
        ("5" or "6" or null, _) => Freedoms.None,
        var (other, place) => throw place.Refuse($"a scheme of the kind {Spelling.Quote(other)} is not read; it must be from 1 to 6"),
    };

    /// <summary>By number.</summary>
    public Dictionary<string, string> CaseNames =>
        Entry().Matches(lines.GetValueOrDefault("39").Text ?? "").DistinctBy(entry => entry.Groups[1].Value).ToDictionary(entry => entry.Groups[1].Value, entry => entry.Groups[2].Value.Trim());

    [GeneratedRegex(@"/(?=\s{0,80}[0-9]{1,3}[ \t]{0,9};)")]
    private static partial Regex NextLine();

    [GeneratedRegex(@"(?<![0-9])([0-9]{1,6})[ \t]{0,9}:([^;\n]*)")]
    private static partial Regex Entry();
}
