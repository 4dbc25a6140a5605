using System.Text;
using System.Text.RegularExpressions;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>The files of other programs as they are really saved, cut off and damaged.</summary>
public sealed partial class SavedSourceTests : IDisposable
{
    private static readonly string[] Junk = ["", "0", "-1", "1e-300", "1e29", "-1e29", "NaN", "2147483648", "999999", "0.5", "x", "\"", "1 1", "R", "3", "Yes", ";"];

    private readonly Scratch scratch = new();

    public static TheoryData<string> Texts => Sources.Texts;

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Texts))]
    public void Encodings_commas_and_archives_read_like_the_clean_file(string name)
    {
        string text = Sources.Text(name), clean = scratch.Import(text).Body();
        byte[][] saved =
        [
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))],
            Encoding.BigEndianUnicode.GetBytes(text),
            CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(text),
            Encoding.UTF8.GetBytes("\uFEFF" + DecimalPoint().Replace(text, ",").Replace("  ", "\t", StringComparison.Ordinal)),
            Packed.Zip(Packed.Text("folder/" + name, text), Packed.Text("photo.png", "x")),
        ];
        Assert.All(saved, bytes => Assert.Equal(clean, ImportedModel.Read(scratch.Write("saved", bytes)).Body()));
    }

    [Fact]
    public void Lines_may_be_continued_anywhere() => Assert.Equal(
        scratch.Import(Sources.Text("store.s2k")).Body(), scratch.Import(BetweenFields().Replace(Sources.Text("store.s2k"), " _\n        ")).Body());

    [Fact]
    public void A_Western_code_page_keeps_its_names()
    {
        byte[] bytes = Encoding.Latin1.GetBytes(Sources.Text("store.s2k").Replace("BEAM", "Träger", StringComparison.Ordinal));
        Assert.Contains(ImportedModel.Read(scratch.Write("west.s2k", bytes)).Frame.Members, member => member.Section.Name == "Träger");
    }

    [Fact]
    public void A_workbook_may_have_decimal_commas_and_other_units() => Assert.Equal(
        scratch.Import(Sources.Shed).Body(), scratch.Import(Sources.Shed.With("|0.25|", "|0,25|").With("[kN/m2]", "[Pa]").With("-0.5|Roof", "-500|Roof").With("-1.2|Roof", "-1200|Roof")).Body());

    /// <summary>LIRA's text has no mark at its end, so a cut between its last documents cannot be seen.</summary>
    [Theory]
    [InlineData("store.s2k", "END TABLE")]
    [InlineData("office.e2k", "  END")]
    [InlineData("canopy.txt", " )\n( 8/")]
    public void A_file_that_is_cut_off_is_refused(string name, string last)
    {
        string text = Sources.Text(name);
        int[] cuts = [.. Enumerable.Range(1, 60).Select(i => i * text.IndexOf(last, StringComparison.Ordinal) / 60)];
        Assert.All(cuts.Where(cut => !text[..cut].TrimEnd().EndsWith("/ 1/ )", StringComparison.Ordinal)), cut => Assert.Throws<InputException>(() => scratch.Import(text[..cut])));
    }

    [Fact]
    public void A_workbook_that_is_cut_off_is_refused() => Assert.Throws<InputException>(() => ImportedModel.Read(scratch.Write("cut.xlsx", Packed.Workbook(Sources.Shed)[..^300])));

    [Theory]
    [InlineData("store.s2k", "CurrUnits=\"KN, m, C\"", "CurrUnits=\"KN, yd, C\"", ":4:", "yd")]
    [InlineData("store.s2k", "JointJ=11", "JointJ=77", "JointJ", "does not define")]
    [InlineData("store.s2k", "t3=0.3 ", "t3=0.01 ", ":21:", "BEAM")]
    [InlineData("office.e2k", "UNITS", "$", "source.txt", "units")]
    [InlineData("office.e2k", "\"W12X26\"", "\"W12X27\"", ":32:", "overrides")]
    [InlineData("office.e2k", "SLABTHICKNESS 0.15", "SLABTHICKNESS -1", "source.txt:", "no thickness")]
    [InlineData("canopy.txt", "33; M", "34; M", "source.txt", "units")]
    [InlineData("canopy.txt", "R 4 1/", "R 4 90000000/", ":30:", "limit")]
    [InlineData("canopy.txt", "R 4 1/", "R 4 20000/", ":30:", "limit")]
    public void A_fault_is_refused_with_its_place_and_cause(string name, string old, string replacement, string place, string cause)
    {
        string message = Assert.Throws<InputException>(() => scratch.Import(Sources.Text(name).With(old, replacement))).Message;
        Assert.Contains(place, message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_heading_without_a_unit_is_refused() =>
        Assert.Contains("no unit", Assert.Throws<InputException>(() => scratch.Import(Sources.Shed.With("Thickness [mm]", "Thickness"))).Message, StringComparison.Ordinal);

    [Fact]
    public void The_limit_on_size_holds_inside_an_archive() => Assert.Contains(
        "limit", Assert.Throws<InputException>(() => ImportedModel.Read(scratch.Write("bomb.zip", Packed.Zip(("model.s2k", new byte[65 << 20]))))).Message, StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(Texts))]
    public void A_mutated_text_imports_or_is_refused(string name) => Survives(random => scratch.Import(Mutated(Sources.Text(name), random)));

    [Fact]
    public void A_mutated_workbook_imports_or_is_refused() => Survives(random =>
    {
        var sheets = Sources.Shed;
        int chosen = random.Next(sheets.Length);
        sheets[chosen].Rows = Mutated(sheets[chosen].Rows, random);
        return scratch.Import(sheets);
    });

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex(@"(?<=\S)   (?=\w+=)")]
    private static partial Regex BetweenFields();

    [GeneratedRegex(@"[\w.+-]+")]
    private static partial Regex Token();

    private static string Mutated(string text, Random random)
    {
        for (int count = random.Next(1, 4); count > 0 && Token().Matches(text) is { Count: > 0 } tokens; count--)
        {
            var lines = text.Split('\n').ToList();
            var (token, line) = (tokens[random.Next(tokens.Count)], random.Next(lines.Count));
            text = random.Next(8) switch
            {
                0 => string.Join('\n', lines.Where((_, i) => i != line)),
                1 => string.Join('\n', lines.Take(line + 1).Concat(lines.Skip(line))),
                2 or 3 => text.Remove(token.Index, token.Length).Insert(token.Index, tokens[random.Next(tokens.Count)].Value),
                _ => text.Remove(token.Index, token.Length).Insert(token.Index, Junk[random.Next(Junk.Length)]),
            };
        }

        return text;
    }

    /// <summary>What imports must read back. MUTATIONS in the environment asks for more than the usual number.</summary>
    private void Survives(Func<Random, ImportedModel> import)
    {
        int count = int.TryParse(Environment.GetEnvironmentVariable("MUTATIONS"), out int asked) ? asked : 120, imported = 0;
        Assert.All(Enumerable.Range(0, count), seed =>
        {
            ImportedModel model;
            try
            {
                model = import(new(seed));
            }
            catch (InputException)
            {
                return;
            }

            Assert.Equal(model.Frame.Members.Count, ModelFile.Read(scratch.Write("model.toml", model.Text)).Frame.Members.Count);
            imported++;
        });
        Assert.InRange(imported, count / 20, count - count / 20);
    }
}
