using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using StochasticSeismic.Files;

namespace StochasticSeismic.Reports;

/// <summary>Markup. Whatever is put into it is escaped unless it is markup already, so a user's text stays text.</summary>
internal sealed class Html
{
    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    public static Html Empty { get; } = new("");

    public static Html Of(FormattableString template) => new(string.Format(Voice.Numbers, template.Format, [.. template.GetArguments().Select(value => value switch
    {
        Html html => html.markup,
        IEnumerable<Html> many => string.Join('\n', many),
        string text => WebUtility.HtmlEncode(text),
        _ => value,
    })]));

    /// <summary>The first column is a heading for its row.</summary>
    public static Html Table(IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows, string kind = "") => Of(
        $"""
        <div class="scroll"><table class="{kind}"><thead><tr>{header.Select(name => Of($"<th scope=\"col\">{name}</th>"))}</tr></thead>
        <tbody>{rows.Select(row => Of($"<tr>{row.Select(cell => Of($"<td>{cell}</td>"))}</tr>"))}</tbody></table></div>
        """);

    /// <summary>The figure, which is disposed of, as a picture that carries its own data.</summary>
    public static Html Picture(Figure figure, string description, string kind = "")
    {
        using (figure)
        {
            return Picture(Encoding.UTF8.GetBytes(figure.Svg()), figure.Png, description, kind);
        }
    }

    /// <summary>Likewise, a figure that has been saved.</summary>
    public static Html Picture(OutputFolder folder, string name, string description) =>
        Picture(File.ReadAllBytes(folder.PathOf(name + ".svg")), () => File.ReadAllBytes(folder.PathOf(name + ".png")), description, "");

    /// <summary>A whole page, which may load nothing from anywhere.</summary>
    /// <param name="title">Its heading.</param>
    /// <param name="body">Its sections.</param>
    /// <param name="scene">For the viewer. Its default encoder escapes every character that could end a script.</param>
    public static string Page(string title, IEnumerable<Html> body, JsonObject scene) => Of(
        $"""
        <!doctype html>
        <html lang="{Voice.Pick("en", "ru")}">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <link rel="icon" href="data:,">
        <title>{title}</title>
        <style>{Asset("page.css")}</style>
        </head>
        <body>
        <main>
        <h1>{title}</h1>
        {body}
        </main>
        <script type="application/json" id="scene">{new Html(scene.ToJsonString())}</script>
        <script>{Asset("viewer.js")}</script>
        <script>{Asset("sort.js")}</script>
        </body>
        </html>

        """).markup;

    public override string ToString() => markup;

    /// <summary>A large frame or a long record has so many lines that pixels take less room.</summary>
    private static Html Picture(byte[] svg, Func<byte[]> png, string description, string kind)
    {
        var (type, bytes) = svg.Length <= 300_000 ? ("svg+xml", svg) : ("png", png());
        return Of($"<img class=\"{kind}\" alt=\"{description}\" src=\"data:image/{type};base64,{new Html(Convert.ToBase64String(bytes))}\">");
    }

    private static Html Asset(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(name)!);
        return new(reader.ReadToEnd());
    }
}
