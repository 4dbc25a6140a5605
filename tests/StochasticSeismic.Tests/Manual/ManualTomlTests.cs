using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

public sealed class ManualTomlTests : IDisposable
{
    private static readonly string[] Kinds = ["model", "campaign", "study", "calibration"];

    private readonly Scratch scratch = new();

    public static TheoryData<string> Pages => [.. Snippet.Pages.Where(page => Toml(page).Any())];

    public void Dispose() => scratch.Dispose();

    /// <summary>A snippet may be a part of a file, so it is laid over the starter file of the kind that has its keys.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void The_toml_of_a_page_is_accepted_by_its_reader(string page)
    {
        scratch.Starter();
        Assert.All(Toml(page), snippet =>
        {
            var part = new TomlFile(new(page)).Parse(snippet.Text);
            string? kind = Array.Find(Kinds, kind => !part.Entries.Keys.Except(Schema.Of(kind).Keys).Any());
            Assert.True(kind is not null, "no schema has all these keys");
            var whole = part["nodes"] is null ? TomlFile.Read(scratch[kind == "model" ? "frame.toml" : $"{kind}.toml"], null) : new("", part.Place);
            foreach (var (key, value) in part.Entries)
            {
                whole.Entries[key] = value;
            }

            Schema.Read(kind, scratch.Write("snippet.toml", TomlText.Write(whole)));
        });
    }

    private static IEnumerable<Snippet> Toml(string page) => Snippet.Of(page).Where(snippet => snippet is { Language: "toml", IsRun: true });
}
