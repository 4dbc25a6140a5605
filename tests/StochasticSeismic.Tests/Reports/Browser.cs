using PuppeteerSharp;

namespace StochasticSeismic.Tests.Reports;

/// <summary>A page open in headless Chromium, with all that it complained of or asked for.</summary>
internal sealed class Browser(IBrowser chromium, IPage page, List<string> faults) : IAsyncDisposable
{
    public static string? Program { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(_ => (string[])["chromium", "google-chrome"], Path.Combine).FirstOrDefault(File.Exists);

    public IPage Page => page;

    /// <summary>Console errors, exceptions, dialogs, and requests for anything but the page itself.</summary>
    public IReadOnlyList<string> Faults => faults;

    public static async Task<Browser> Open(string file, int width)
    {
        // Chromium does not start as root with its sandbox on.
        string[] flags = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync", .. Environment.IsPrivilegedProcess ? (string[])["--no-sandbox"] : []];
        var chromium = await Puppeteer.LaunchAsync(new() { ExecutablePath = Program, Args = flags, Timeout = 180_000, DefaultViewport = new() { Width = width, Height = 900 } });
        var page = await chromium.NewPageAsync();
        var faults = new List<string>();
        page.DefaultTimeout = page.DefaultNavigationTimeout = 120_000;
        page.Console += (_, e) => faults.Add(e.Message.Text);
        page.PageError += (_, e) => faults.Add(e.Message);
        page.Dialog += (_, e) => faults.Add(e.Dialog.Message);
        page.Request += (_, e) => faults.AddRange(e.Request.IsNavigationRequest || e.Request.Url.StartsWith("data:", StringComparison.Ordinal) ? [] : [e.Request.Url]);
        await page.GoToAsync(new Uri(file).AbsoluteUri);
        return new(chromium, page, faults);
    }

    public Task<T> Read<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);

    /// <summary>Asserts that an action redraws the viewer differently.</summary>
    public async Task Changes(Func<Task> action)
    {
        string before = await Read<string>("picture.toDataURL()");
        await action();
        await page.WaitForFunctionAsync("before => picture.toDataURL() !== before", before);
    }

    public ValueTask DisposeAsync() => chromium.DisposeAsync();
}

/// <summary>A test that is skipped, visibly, without Chromium.</summary>
public sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Browser.Program is null ? "needs chromium on the PATH" : null;
}
