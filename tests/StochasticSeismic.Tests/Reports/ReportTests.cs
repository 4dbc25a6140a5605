using System.Net;
using System.Text.RegularExpressions;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Reports;

public sealed partial class ReportTests : IDisposable
{
    private const string Hostile = "=1+1 <b>Кз</b> \"a/b\" </script><img src=x onerror=alert(1)>";

    private const string RedPixels = """
        (copy => (copy.drawImage(picture, 0, 0), copy.getImageData(0, 0, picture.width, picture.height)))(new OffscreenCanvas(picture.width, picture.height).getContext("2d"))
            .data.filter((value, i, all) => i % 4 == 0 && value > 200 && all[i + 1] < 50).length
        """;

    private readonly Scratch scratch = new();

    private string Report => scratch["out/report.html"];

    public void Dispose() => scratch.Dispose();

    [BrowserTheory]
    [InlineData("en", 1280)]
    [InlineData("ru", 390)]
    public async Task The_page_works_offline_and_its_controls_do(string language, int width)
    {
        Run("--lang", language);
        await using var browser = await Browser.Open(Report, width);
        var page = browser.Page;
        Assert.Equal(language, await browser.Read<string>("document.documentElement.lang"));
        Assert.True(await browser.Read<bool>("document.images.length >= 6 && [...document.images].every(image => image.naturalWidth > 0)"));
        Assert.InRange(await browser.Read<int>("document.documentElement.scrollWidth"), 0, width);
        Assert.Contains(Hostile, await browser.Read<string>("document.querySelector('.answer p').textContent"), StringComparison.Ordinal);
        Assert.Equal(0, await browser.Read<int>("document.querySelectorAll('b').length"));

        // It opens on the fallen frame. Scrubbed to the start, nothing has yielded.
        Assert.True(await browser.Read<int>(RedPixels) > 0);
        await page.FocusAsync("#time");
        await browser.Changes(() => page.Keyboard.PressAsync("Home"));
        Assert.Equal(0, await browser.Read<int>(RedPixels));
        await page.ClickAsync("#play");
        await page.WaitForExpressionAsync("time.value > 0");
        await page.ClickAsync("#play");
        foreach (string control in (string[])["#closer", "#farther", "#nodes", "#members", "#sections"])
        {
            await browser.Changes(() => page.ClickAsync(control));
        }

        await browser.Changes(async () =>
        {
            await page.HoverAsync("#picture");
            await page.Mouse.DownAsync();
            await page.Mouse.MoveAsync(20, 300);
            await page.Mouse.UpAsync();
        });
        await browser.Changes(() => page.SelectAsync("#clip", "1"));
        await browser.Changes(() => page.SelectAsync("#clip", "2"));

        await page.ClickAsync(".sortable th:nth-child(3)");
        string[] sorted = await browser.Read<string[]>("[...document.querySelectorAll('.sortable td:nth-child(3)')].map(cell => cell.textContent.replace(',', '.'))");
        Assert.Equal(Repository.Rows(scratch["out/kz.csv"]).Select(row => row.Number("kz")).Order().Select(kz => FormattableString.Invariant($"{kz:F3}")), sorted);
        Assert.Empty(browser.Faults);
    }

    [BrowserTheory]
    [InlineData("braced.toml")]
    [InlineData("rigid-floor.toml")]
    public async Task A_model_is_shown_alone(string model)
    {
        _ = Scratch.Seismic("view", Repository.Case(model), "--out", scratch["model.html"], "--json").Json;
        await using var browser = await Browser.Open(scratch["model.html"], 1280);
        await browser.Changes(() => browser.Page.ClickAsync("#nodes"));
        await browser.Changes(() => browser.Page.ClickAsync("#sections"));
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public void It_is_rebuilt_the_same_from_the_store_alone()
    {
        double mean = (double)Run()["sets"]![0]!["mean_kz"]!;
        string first = File.ReadAllText(Report);
        Assert.Contains(FormattableString.Invariant($"on average, {mean:F2} times"), first, StringComparison.Ordinal);
        Assert.DoesNotContain(WebUtility.HtmlEncode(scratch[""]), first, StringComparison.Ordinal);
        foreach (string name in (string[])["out/report.html", "out/kz.csv", "frame.toml", "campaign.toml"])
        {
            File.Delete(scratch[name]);
        }

        _ = Scratch.Seismic("report", scratch["out"], "--json").Json;
        Assert.Equal(Picture().Replace(first, ""), Picture().Replace(File.ReadAllText(Report), ""));
    }

    [Fact]
    public void Russian_figures_have_no_English_left()
    {
        Run("--lang", "ru");
        var pictures = Picture().Matches(File.ReadAllText(Report)).Select(match => System.Text.Encoding.UTF8.GetString(Convert.FromBase64String(match.Groups[1].Value)));
        string[] labels = [.. pictures.Concat(Directory.GetFiles(scratch["out"], "*.svg").Select(File.ReadAllText))
            .SelectMany(svg => System.Xml.Linq.XDocument.Parse(svg).Descendants().Where(element => element.Name.LocalName == "text")).Select(text => text.Value.Replace(Hostile, "", StringComparison.Ordinal).Trim())];
        Assert.Contains("Вероятность обрушения", labels);
        Assert.All(labels, label => Assert.DoesNotMatch("[a-z]{3}", label));
    }

    [Fact]
    public void A_folder_without_results_and_an_unknown_language_are_refused()
    {
        Scratch.Seismic("report", scratch[""]).AssertRefused("no result store");
        Scratch.Seismic("report", scratch[""], "--lang", "de").AssertRefused("'en'", "'ru'");
    }

    [GeneratedRegex("base64,([^\"]+)")]
    private static partial Regex Picture();

    private System.Text.Json.Nodes.JsonNode Run(params string[] options) =>
        Scratch.Seismic(["run", scratch.Study(Samples.Campaign.With("name = \"0,9 Гц\"", $"name = {TomlText.Quoted(Hostile)}")), "--out", scratch["out"], "--json", .. options]).Json;
}
