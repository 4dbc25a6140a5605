using System.Globalization;
using StochasticSeismic.Files;

namespace StochasticSeismic.Validation;

/// <summary>A tested cantilever: its model, the path of its top, and the moment that was measured at its base.</summary>
internal sealed record Specimen(string Name, string ModelPath, Frame Frame, double[] Path, double[] Measured, double? Shortening)
{
    public Section Section => Frame.Members[0].Section;

    public MemberSpan Span { get; } = new MemberSpans(Frame).Of(Frame.Members[0]);

    public double Load => -Frame.Loads.Sum(load => load.Force.Z);

    /// <summary>The title is the experimenters, a comma, and the section or the test's name.</summary>
    public string Source => Frame.Title.LastIndexOf(',') is >= 0 and var comma ? Frame.Title[..comma] : Frame.Title;

    public string SectionName => Frame.Title[Source.Length..].Trim(',', ' ');

    public static Specimen[] In(string folder) =>
    [
        .. from model in Directory.GetFiles(folder, "*.toml").Order(StringComparer.Ordinal)
           let columns = Columns(System.IO.Path.ChangeExtension(model, "csv"))
           select new Specimen(System.IO.Path.GetFileNameWithoutExtension(model), model, ModelFile.Read(model).Frame, columns[0], columns[1], columns.ElementAtOrDefault(2)?.Max()),
    ];

    /// <summary>Those of a table with one line of headings.</summary>
    public static double[][] Columns(string path)
    {
        string[][] rows = [.. File.ReadLines(path).Skip(1).Select(line => line.Split(','))];
        return [.. Enumerable.Range(0, rows[0].Length).Select(column => Array.ConvertAll(rows, row => double.Parse(row[column], CultureInfo.InvariantCulture)))];
    }

    /// <summary>The moments of a <see cref="Cantilever"/>.</summary>
    public (double[] Moments, double Shortening) Predicted(SteelConstants constants, double ductility = 1)
    {
        var column = new SteelCantilever(Section, Span, Load, constants) { Ductility = ductility };
        return (column.Along(Path), column.Shortening);
    }

    /// <summary>The terms of the scores. The squares of the first sum to the square of the curve's error.</summary>
    public (double[] Curve, double Peak, double Late) Errors(double[] moments)
    {
        double[] travel = [.. Path.Select((displacement, i) => Math.Abs(displacement - Path[Math.Max(0, i - 1)]))];
        double size = travel.Select((w, i) => w * Measured[i] * Measured[i]).Sum(), peak = Measured.Max(Math.Abs), left = 0.15 * travel.Sum();
        int late = Path.Length - 1;
        for (; late > 0 && left >= travel[late]; late--)
        {
            left -= travel[late];
        }

        return (
            [.. travel.Select((w, i) => Math.Sqrt(w / size) * (moments[i] - Measured[i]))],
            moments.Max(Math.Abs) / peak - 1,
            (moments[late..].Max(Math.Abs) - Measured[late..].Max(Math.Abs)) / peak);
    }
}
