using ScottPlot;
using SkiaSharp;
using StochasticSeismic.Files;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Reports;

/// <summary>Bands of one result over faces. Faces that lie in one plane are seen square on, and others from above and to one side.</summary>
internal sealed class ContourFigure : IPlottable
{
    /// <summary>In pixels: the figure, the margins of its panel, and the strip that is left for the legend.</summary>
    private const int Width = 860, Height = 560, MarginsAcross = 92, MarginsUp = 96, LegendWidth = 190;

    /// <summary>With more faces their edges would hide the colours.</summary>
    private const int MostOutlined = 6000;

    private readonly List<Corner[]> faces;
    private readonly double least, step;

    private ContourFigure(List<Corner[]> faces)
    {
        this.faces = faces;
        var values = faces.SelectMany(face => face.Select(corner => corner.Value)).Where(double.IsFinite).ToList();
        (least, step) = (values.Min(), (values.Max() - values.Min()) / ResultField.Colours.Length);
        step = step > 1e-7 * Math.Abs(least) ? step : 0;
    }

    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    /// <summary>Null if none of the faces has the result.</summary>
    public static Figure? Of(ResultMesh mesh, List<int[]> faces, ResultField field)
    {
        // What lacks the result would only hide what has it.
        faces = faces.FindAll(face => field.Values[face[0]] is not null);
        if (faces.Count == 0)
        {
            return null;
        }

        int flat = Enumerable.Range(0, 3).FirstOrDefault(axis => faces.TrueForAll(face => face.All(point => Math.Abs(mesh[point][axis] - mesh[faces[0][0]][axis]) <= 2e-3)), -1);
        var (right, up) = flat switch
        {
            0 => (Vector3D.UnitY, Vector3D.UnitZ),
            1 => (Vector3D.UnitX, Vector3D.UnitZ),
            2 => (Vector3D.UnitX, Vector3D.UnitY),
            _ => (new(0.8525, 0.5227, 0), new Vector3D(-0.2274, 0.3708, 0.9004)),
        };
        var contours = new ContourFigure([.. faces.OrderBy(face => Math.Round(face.Average(point => mesh[point].Dot(right.Cross(up))), 6))
            .Select(face => Array.ConvertAll(face, point => new Corner(mesh[point].Dot(right), mesh[point].Dot(up), field.Values[point]!.Value)))]);
        var figure = new Figure { Width = Width, PanelHeight = Height };
        string Axis(char name) => flat < 0 ? "" : Voice.Pick($"{name}, m", $"{name}, м");
        var plot = figure.Panel(field.Title + (flat < 0 ? "" : Voice.Say($"; {"xyz"[flat]} = {mesh[faces[0][0]][flat]:0.###} m", $"; {"xyz"[flat]} = {mesh[faces[0][0]][flat]:0.###} м")), Axis(flat == 0 ? 'y' : 'x'), Axis(flat == 2 ? 'y' : 'z'));
        plot.Add.Plottable(contours);
        plot.HideGrid();
        if (flat < 0)
        {
            plot.Axes.Bottom.TickGenerator = plot.Axes.Left.TickGenerator = new ScottPlot.TickGenerators.EmptyTickGenerator();
        }

        var box = contours.GetAxisLimits();
        double perPixel = 1.06 * Math.Max(box.HorizontalSpan / (Width - MarginsAcross - LegendWidth), box.VerticalSpan / (Height - MarginsUp));
        double left = box.HorizontalCenter - perPixel * (Width - MarginsAcross - LegendWidth) / 2, bottom = box.VerticalCenter - perPixel * (Height - MarginsUp) / 2;
        plot.Axes.SetLimits(left, left + perPixel * (Width - MarginsAcross), bottom, bottom + perPixel * (Height - MarginsUp));
        plot.Legend.ManualItems.AddRange(contours.Bands());
        plot.ShowLegend(Alignment.MiddleRight);
        return figure;
    }

    public AxisLimits GetAxisLimits() =>
        new(faces.Min(face => face.Min(corner => corner.X)), faces.Max(face => face.Max(corner => corner.X)), faces.Min(face => face.Min(corner => corner.Y)), faces.Max(face => face.Max(corner => corner.Y)));

    public void Render(RenderPack rp)
    {
        using var fill = new SKPaint { Style = SKPaintStyle.StrokeAndFill, StrokeWidth = 0.4f, StrokeJoin = SKStrokeJoin.Round, IsAntialias = true };
        using var edge = new SKPaint { Style = SKPaintStyle.Stroke, StrokeWidth = 0.4f, Color = new(0, 0, 0, 70), IsAntialias = true };
        SKColor[] colours = Array.ConvertAll(ResultField.Colours, SKColor.Parse);
        void Draw(IEnumerable<Corner> polygon, SKPaint paint)
        {
            using var path = new SKPath();
            path.AddPoly([.. polygon.Select(corner => Axes.GetPixel(new Coordinates(corner.X, corner.Y)).ToSKPoint())]);
            rp.Canvas.DrawPath(path, paint);
        }

        foreach (var face in faces)
        {
            int lowest = BandOf(face.Min(corner => corner.Value)), highest = BandOf(face.Max(corner => corner.Value));
            fill.Color = colours[lowest];
            Draw(face, fill);

            // Each band is laid over the one below it, on triangles that meet at the middle of the face.
            var middle = new Corner(face.Average(corner => corner.X), face.Average(corner => corner.Y), face.Average(corner => corner.Value));
            for (int band = lowest + 1; band <= highest; band++)
            {
                fill.Color = colours[band];
                foreach (var part in face.Select((corner, i) => Above([middle, corner, face[(i + 1) % face.Length]], least + band * step)).Where(part => part.Count > 2))
                {
                    Draw(part, fill);
                }
            }

            if (faces.Count <= MostOutlined)
            {
                Draw(face, edge);
            }
        }
    }

    /// <summary>The part of a triangle where the result is at least some value.</summary>
    private static List<Corner> Above(Corner[] triangle, double level)
    {
        List<Corner> part = [];
        for (int i = 0; i < 3; i++)
        {
            var (from, to) = (triangle[i], triangle[(i + 1) % 3]);
            double share = (level - from.Value) / (to.Value - from.Value);
            part.AddRange(from.Value >= level ? [from] : []);
            part.AddRange(from.Value >= level != to.Value >= level ? [new(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share), level)] : []);
        }

        return part;
    }

    private int BandOf(double value) => step == 0 ? ResultField.Colours.Length / 2 : Math.Min(ResultField.Colours.Length - 1, (int)((value - least) / step));

    private IEnumerable<LegendItem> Bands()
    {
        int decimals = (int)Math.Clamp(1 - Math.Floor(Math.Log10(step > 0 ? step : Math.Abs(least) / 100)), 0, 12);
        string Limit(int band) => Voice.Number(Math.Round(least + band * step, decimals) + 0, Invariant($"F{decimals}"));
        return (step == 0 ? [BandOf(least)] : Enumerable.Range(0, ResultField.Colours.Length).Reverse())
            .Select(band => new LegendItem { FillColor = Color.FromHex(ResultField.Colours[band]), LabelText = step == 0 ? Limit(0) : $"{Limit(band)} … {Limit(band + 1)}" });
    }

    private readonly record struct Corner(double X, double Y, double Value);
}
