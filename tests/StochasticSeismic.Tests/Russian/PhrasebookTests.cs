using System.Text.RegularExpressions;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Cli;
using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Statistics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Tests;

/// <summary>Keeps the phrasebook in step with the source. src/StochasticSeismic.Cli/Translation/README.md says how to mend a failure.</summary>
public partial class PhrasebookTests
{
    /// <summary>Their English is not in our source as it stands.</summary>
    private static readonly string[] Unchecked = ["words.txt", "dependencies.txt"];

    private static readonly string[] Files = Directory.GetFiles(Path.Combine(Repository.Root, "src/StochasticSeismic.Cli/Translation/ru"), "*.txt");

    private static readonly Lazy<Message[]> InSource = new(() => [.. Messages.In(Source.Compilation)]);

    [Fact]
    public void Every_message_in_the_source_has_an_entry()
    {
        var known = Files.SelectMany(Entries).ToHashSet();

        Assert.True(InSource.Value.Count(message => message.IsProse) > 1000);
        AssertNone(InSource.Value.Where(message => message.IsProse && !known.Contains(Key(message.Pattern))).Select(message => $"{message.File}: {message.Pattern}"));
    }

    [Fact]
    public void Every_entry_is_a_message_in_the_source() =>
        AssertNone(Files.Where(file => !Unchecked.Contains(Path.GetFileName(file))).SelectMany(Entries).Except(InSource.Value.Select(message => Key(message.Pattern))));

    [Fact]
    public void Every_english_line_has_one_translation_with_the_same_holes()
    {
        static string Holes(string line) => string.Join(' ', HoleNumber().Matches(line).Select(hole => hole.Groups[1].Value).Distinct().Order());
        var pairs = Files.SelectMany(file => File.ReadAllLines(file).Append("").ToArray() is var lines ? lines.Zip(lines.Skip(1), (line, next) => (File: Path.GetFileName(file), Line: line, Next: next)) : [])
            .Where(pair => pair.Line is not ([] or ['#' or '~' or '=', ' ', ..])).ToList();

        // A dependency's message may name its own parts, which mean nothing to the user.
        AssertNone(pairs.Where(pair => pair.Next is not ['=', ' ', ..] || (pair.File != "dependencies.txt" && Holes(pair.Line) != Holes(pair.Next))).Select(pair => pair.Line));
        AssertNone(pairs.GroupBy(pair => pair.Line.TrimStart('>', ' ')).Where(same => same.Count() > 1).Select(same => same.Key));
    }

    /// <summary>Each template is filled in, with names that are phrases of ours too, and must be read back as itself after any place.</summary>
    [Theory]
    [InlineData("", "soil")]
    [InlineData("warning: ", "a.toml")]
    [InlineData("case 1/this is it.toml:7: title = \"mean Kz\": ", "no storeys")]
    public void Every_template_is_recognised_and_leaves_names_alone(string place, string name)
    {
        const string Phrase = "energy was not conserved";
        var wrong = new List<string>();
        foreach (var template in Phrasebook.Russian.Templates.Where(IsReadAlone))
        {
            string Content(Hole hole, string phrase) => hole.Kind switch { HoleKind.Kept => name, HoleKind.Number => "21", _ => phrase };
            string english = template.Literals[0] + string.Concat(template.Holes.Select((hole, i) => (hole.Kind >= HoleKind.Phrase && template.Literals[i] is [] or [.., not ' '] && i > 0 ? " " : "") + Content(hole, Phrase) + template.Literals[i + 1]));
            string expected = template.Fill([.. template.Holes.Select(hole => (string[])[Content(hole, "нарушен баланс энергии")])]);
            if (Phrasebook.Russian.Translate(place + english) is var found && found.Replace(" ", "", StringComparison.Ordinal) != (place.Replace("warning", "предупреждение", StringComparison.Ordinal) + expected).Replace(" ", "", StringComparison.Ordinal))
            {
                wrong.Add($"{english} -> {found}");
            }
        }

        AssertNone(wrong);
    }

    [Fact]
    public void The_words_for_the_values_of_enums_are_known() => AssertNone(((string[])
    [
        .. Enum.GetValues<Check>().Select(Words.Of), .. Enum.GetValues<Assumption>().Select(value => Words.Code(value).Replace('_', ' ')), .. Enum.GetNames<DistributionFamily>(),
        .. Enum.GetValues<CalibrationEnd>().Select(value => Words.Code(value)), .. Enum.GetValues<Regularity>().Select(value => Words.Code(value)),
        .. RulesReader.Combinations.Select(rule => rule.Word), .. RulesReader.Directions.Select(rule => rule.Word),
        .. Importance.Properties.Select(property => Words.SnakeCase(property.Name).Replace('_', ' ')),
    ]).Where(word => word.Any(char.IsLetter) && Phrasebook.Russian.Translate(word) == word));

    [Theory]
    [InlineData(2, "2 этажа")]
    [InlineData(5, "5 этажей")]
    [InlineData(11, "11 этажей")]
    [InlineData(21, "21 этаж")]
    [InlineData(34, "34 этажа")]
    [InlineData(112, "112 этажей")]
    public void A_noun_agrees_with_its_number(int count, string expected) =>
        Assert.Equal($"{expected}, отметки уровней 3.5, 7 м", Phrasebook.Russian.Translate(Invariant($"{count} storeys, with levels at 3.5, 7 m")));

    [Theory]
    [InlineData("in the morning nothing of this is known", "in the morning nothing of this is known")]
    [InlineData("error: case 1.toml:3: node 5 has a fault that is new", "error: case 1.toml:3: node 5 has a fault that is new")]
    [InlineData("a.txt: the file cannot be read: Something new", "a.txt: файл не удаётся прочитать: Something new")]
    [InlineData("a.toml:1: there are 160,100 slabs and walls; the limit is 1,000", "a.toml:1: число плит и стен — 160 100, а предел — 1 000")]
    [InlineData("Deleted: member 1 at row 2, member 3 at row 4.", "Удалены: стержень 1 на строке 2, стержень 3 на строке 4.")]
    [InlineData("the frame cannot carry its own weight and loads: the connection of member 1 to node 2 breaks", "каркас не несёт собственного веса и нагрузок: разрушается соединение стержня 1 с узлом 2")]
    public void Phrases_nest_and_what_is_unknown_stays_in_english(string english, string expected) => Assert.Equal(expected, Phrasebook.Russian.Translate(english));

    [Fact]
    public void A_long_text_that_fits_in_many_ways_comes_back()
    {
        string text = string.Concat(Enumerable.Repeat("a was b and is now c; in 1: node 1 at row 2. ", 300));

        Assert.Equal(text.Count(c => c == '2'), Phrasebook.Russian.Translate(text).Count(c => c == '2'));
    }

    /// <summary>Not so a text without letters, or a label such as "Allowed: {0}", which by itself is like a place.</summary>
    private static bool IsReadAlone(Template template) =>
        template.Literals is not [[.., ':', ' '], ""] && (template.Holes.Count > 0 || template.Literals[0].Any(char.IsLetter));

    /// <summary>The templates of the source that a file answers for. Lines that begin with "> " are forms of the entry above them.</summary>
    private static IEnumerable<string> Entries(string file) =>
        File.ReadLines(file).Where(line => line is not ([] or ['#' or '=' or '>', ' ', ..])).Select(line => Key(line is ['~', ' ', ..] ? line[2..] : line));

    private static string Key(string pattern) => KindOfHole().Replace(pattern.Trim().Replace("\n", @"\n", StringComparison.Ordinal), "{$1}");

    private static void AssertNone(IEnumerable<string> lines)
    {
        string found = string.Join('\n', lines.Distinct());
        Assert.True(found.Length == 0, found);
    }

    [GeneratedRegex(@"\{(\d+):[ntm][^}]*\}")]
    private static partial Regex KindOfHole();

    [GeneratedRegex(@"\{(\d+)[:|}]")]
    private static partial Regex HoleNumber();
}
