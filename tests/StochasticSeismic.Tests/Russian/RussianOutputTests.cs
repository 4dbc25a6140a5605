using System.Text.RegularExpressions;

namespace StochasticSeismic.Tests;

/// <summary>What the commands print under --lang ru.</summary>
public sealed partial class RussianOutputTests : IDisposable
{
    /// <summary>What may stand in Latin letters: the commands and their options, the keys and words of the files, and names of programs and people.</summary>
    private static readonly HashSet<string> Allowed =
    [
        .. Directory.GetFiles(Path.Combine(Repository.Root, "schemas"), "*.json").SelectMany(file => SchemaWord().Matches(File.ReadAllText(file)).SelectMany(match => Latin().Matches(match.Value))).Select(match => match.Value),
        .. Shell.Commands().Subcommands.Select(command => command.Name),
        "seismic", "true", "false", "Slurm", "sbatch", "OpenSees", "opensees", "ParaView", "ObsPy", "IMKBilin", "schema", "fvk", "mtr", "max", "kip", "ksi",
    ];

    private readonly Scratch scratch = new();

    public static TheoryData<string> Commands => [.. Shell.Commands().Subcommands.Select(command => command.Name)];

    public static TheoryData<string> Lines =>
    [
        "modal frame.toml --modes 3", "static frame.toml", "buckling frame.toml", "view frame.toml", "pushover column.toml", "response study.toml", "design study.toml",
        "history frame.toml --x a.AT2 --scale 9", "record a.AT2 --ductility 2", "export opensees frame.toml --x a.AT2 --out frame.tcl", "synth campaign.toml --out made",
        "spectrum --code sp14-2018,en1998 --soil II,B --intensity 9 --k1 0.25 --ag 4", "submit campaign.toml --out queued --tasks 2 --dry-run",
        "check frame.toml", "limit column.toml", "status nowhere", "modal missing.toml", "modal frame.toml --modes x", "modal", "modal frame.toml --nonsense", "run campaign.toml", "nonsense", "new .",
    ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Commands))]
    public void The_help_of_a_command_is_russian_and_names_every_option(string command)
    {
        var help = Scratch.Seismic(command, "--help", "--lang", "ru");

        Assert.Equal(0, help.ExitCode);
        Assert.All(Shell.Commands().Subcommands.Single(one => one.Name == command).Options, option => Assert.Contains(option.Name, help.Output, StringComparison.Ordinal));

        // What is left are the words that options take, which are no sentence.
        Assert.DoesNotMatch(@"\b(the|of|By|for|and|is|to)\b|<[A-Za-z]{3,}>", Regex.Replace(help.Output, @"Пример: .*|--\S+", ""));
    }

    [Theory]
    [InlineData("--lang", "ru")]
    [InlineData("--help", "--lang=ru")]
    [InlineData("--lang", "ru", "--help")]
    public void The_programs_own_help_lists_the_commands_in_russian(params string[] arguments) => Assert.Matches("(?s)Команды:.*run <серия> +Найти", Scratch.Seismic(arguments).Output);

    [Theory]
    [MemberData(nameof(Lines))]
    public void A_command_speaks_russian_and_keeps_its_exit_code_and_json(string line)
    {
        scratch.Starter();
        scratch.Write("campaign.toml", File.ReadAllText(scratch["campaign.toml"]).With("realisations = 16", "realisations = 2"));
        scratch.Write("column.toml", Samples.Model);
        string[] arguments = [.. line.Split(' ').Select(word => word is "made" or "queued" or "nowhere" or "." || FileName().IsMatch(word) ? scratch[word] : word)];

        var (english, russian) = (Scratch.Seismic([.. arguments, "--json"]), Scratch.Seismic([.. arguments, "--json", "--lang", "ru"]));
        var table = Scratch.Seismic([.. arguments, "--lang", "ru"]);

        Assert.Equal((english.ExitCode, english.Output), (russian.ExitCode, russian.Output));
        Assert.Equal(english.ExitCode, table.ExitCode);
        AssertRussian(table);
    }

    [Fact]
    public void A_campaign_gives_the_same_files_and_keeps_a_name_that_is_one_of_our_phrases()
    {
        scratch.Starter();
        string campaign = scratch.Write("campaign.toml", File.ReadAllText(scratch["campaign.toml"]).With("realisations = 16", "realisations = 3").With("name = \"main y\"", "name = \"in-plane stability\""));

        Assert.Equal(0, Scratch.Seismic("run", campaign, "--out", scratch["en"]).ExitCode);
        Reply[] replies =
        [
            Scratch.Seismic("run", campaign, "--out", scratch["ru"], "--lang", "ru"), Scratch.Seismic("status", scratch["ru"], "--lang", "ru"),
            Scratch.Seismic("replay", scratch["ru"], "--realisation", "1", "--lang", "ru"), Scratch.Seismic("stats", scratch["ru/kz.csv"], "--k1", "0.25", "--lang", "ru"),
        ];

        Assert.All(["kz.csv", "summary.json"], name => Assert.Equal(File.ReadAllBytes(scratch[$"en/{name}"]), File.ReadAllBytes(scratch[$"ru/{name}"])));
        Assert.All(replies, reply => Assert.Contains("in-plane stability", reply.Output, StringComparison.Ordinal));
        Assert.All(replies, reply => AssertRussian(reply with { Output = reply.Output.Replace("in-plane stability", "", StringComparison.Ordinal) }));
        Assert.All(["fragility.svg", "collapse-weakest.svg"], name => Assert.Matches(@">\s*in-plane stability", File.ReadAllText(scratch[$"ru/{name}"])));
    }

    /// <summary>A line of its lists is a statement, and then the source's own names.</summary>
    [Theory]
    [InlineData("canopy.txt")]
    [InlineData("office.e2k")]
    [InlineData("store.s2k")]
    public void An_import_tells_in_russian_what_it_did_and_writes_the_same_model(string name)
    {
        string source = Repository.Case(Path.Combine("imports", name));

        var (english, russian) = (Scratch.Seismic("import", source, "--out", scratch["en.toml"]), Scratch.Seismic("import", source, "--out", scratch["ru.toml"], "--lang", "ru"));

        Assert.Equal(File.ReadAllText(scratch["en.toml"]), File.ReadAllText(scratch["ru.toml"]));
        Assert.Equal(english.Output.Count(c => c == '\n'), russian.Output.Count(c => c == '\n'));
        Assert.All((russian.Output + russian.Error).Split('\n').Where(line => line.Trim().Length > 0), line => Assert.Matches("[а-я]", line));
    }

    /// <summary>One seeded slip at a time in each file of the starter.</summary>
    [Theory]
    [InlineData("frame.toml", "view")]
    [InlineData("study.toml", "spectrum")]
    [InlineData("campaign.toml", "synth")]
    public void A_spoilt_file_is_refused_in_russian(string name, string command)
    {
        scratch.Starter();
        string clean = Regex.Replace(File.ReadAllText(scratch[name]).Replace("realisations = 16", "realisations = 1", StringComparison.Ordinal), "#.*", "");
        string[] slips = ["\"", "'", "[", "]", "{", "}", "=", ",", ".", "\n", "_", "-", "ж", " ", "“", "e9"];
        var random = new Random(7);
        int refused = 0;
        for (int i = 0; i < 120; i++)
        {
            int at = random.Next(clean.Length);
            scratch.Write(name, clean.Remove(at, random.Next(2)).Insert(at, slips[random.Next(slips.Length)]));
            var reply = Scratch.Seismic(command, scratch[name], "--out", command == "view" ? scratch["page.html"] : scratch["site.csv"], "--lang", "ru");
            refused += reply.ExitCode == 2 ? 1 : 0;
            Assert.DoesNotMatch(@"\b(error|warning|[Tt]he|must|is|not|Expecting|Unexpected|Invalid)\b", reply.Error);
        }

        Assert.InRange(refused, 60, 120);
    }

    [Theory]
    [InlineData("frame.toml")]
    [InlineData("campaign.toml")]
    [InlineData("study.toml")]
    [InlineData("calibration.toml")]
    public void The_russian_starter_differs_only_in_its_comments_and_title(string name)
    {
        Assert.Equal(0, Scratch.Seismic("new", scratch["en"]).ExitCode);
        AssertRussian(Scratch.Seismic("new", scratch["ru"], "--lang", "ru"));
        string[] english = File.ReadAllLines(scratch[$"en/{name}"]), russian = File.ReadAllLines(scratch[$"ru/{name}"]);

        static string Data(string line) => line.StartsWith("title", StringComparison.Ordinal) ? "" : line.Split('#')[0];
        Assert.Equal(english.Select(Data), russian.Select(Data));
        Assert.Equal(english[0], russian[0]);
        Assert.Empty(EnglishIn(string.Join('\n', russian.Select(line => line[Data(line).Length..]))));
    }

    private static IEnumerable<string> EnglishIn(string text) => Latin().Matches(NotProse().Replace(text, "")).Select(match => match.Value).Where(word => word.Length == 2 || !Allowed.Contains(word)).Distinct();

    private void AssertRussian(Reply reply)
    {
        string text = (reply.Output + reply.Error).Replace(scratch[""], "/", StringComparison.Ordinal);
        Assert.Matches("[а-я]", text);
        Assert.True(!EnglishIn(text).Any(), $"{string.Join(", ", EnglishIn(text))} in:\n{text}");
    }

    /// <summary>A key, or the words that one takes.</summary>
    [GeneratedRegex("""(?<=")[\w-]+(?=": \{)|"enum": \[[^\]]*\]""")]
    private static partial Regex SchemaWord();

    /// <summary>A preposition, or a word with three small letters or more, which leaves out symbols and abbreviations.</summary>
    [GeneratedRegex(@"[A-Za-z]*[a-z]{3}[A-Za-z]*|(?<= )(to|of|at|in|by|or)(?= )")]
    private static partial Regex Latin();

    /// <summary>Text in quotes, paths, options, and examples of commands.</summary>
    [GeneratedRegex("""seismic .*|"[^"\n]*"|'[^'\n]*'|\S*[/._]\w\S*|\w+/|--\S+""")]
    private static partial Regex NotProse();

    [GeneratedRegex(@"^\w+\.(toml|AT2|tcl)$")]
    private static partial Regex FileName();
}
