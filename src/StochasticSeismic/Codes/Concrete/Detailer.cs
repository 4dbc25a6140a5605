using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>
/// Chooses the least bars and ties for one size of section. The bars are of one diameter in a row, and run the whole length.
/// The ties are closer in the end zones. It starts from the lightest of each, and takes the next of whichever a failed check names.
/// </summary>
internal sealed class Detailer
{
    /// <summary>Between the bars of a row, in m, unless the bars are thicker.</summary>
    private const double Gap = 0.03;

    /// <summary>The diameters that are rolled everywhere, in mm.</summary>
    private static readonly int[] Diameters = [12, 14, 16, 20, 25, 28, 32], TieDiameters = [8, 10, 12, 14];

    private static readonly double[] Spacings = [0.3, 0.25, 0.2, 0.175, 0.15, 0.125, 0.1, 0.075];

    private readonly Section bare;
    private readonly ConcreteChoices choices;
    private readonly bool isColumn;
    private readonly double width;

    /// <summary>By rising area: the bars of a beam's face, or of a column's top with those of each side.</summary>
    private readonly (Rebars Face, Rebars? Side)[] rows;

    public Detailer(Section bare, ConcreteChoices choices, bool isColumn)
    {
        (this.bare, this.choices, this.isColumn, width) = (bare, choices, isColumn, (bare.Shape as TeeBeam)?.WebWidth ?? bare.Shape.Width);
        double inset = choices.Cover + TieDiameters[^1] / 1000.0;
        int Most(double size, double diameter) => (int)((size - 2 * inset + Math.Max(Gap, diameter)) / (diameter + Math.Max(Gap, diameter)) + 1e-9);

        // A column's bars stand no more than 200 mm apart, so that ties can hold each of them.
        int Fewest(double size, double diameter) => Math.Max(3, 1 + (int)Math.Ceiling((size - 2 * choices.Cover - 0.016 - diameter) / 0.2));
        var ofColumn = from diameter in Diameters[2..].Select(mm => mm / 1000.0)
                       from more in Enumerable.Range(0, 3)
                       let across = Fewest(width, diameter) + more
                       let along = Fewest(bare.Shape.Depth, diameter) + more
                       where across <= Most(width, diameter) && along <= Most(bare.Shape.Depth, diameter)
                       select (new Rebars(across, diameter), (Rebars?)new Rebars(along - 2, diameter));
        var ofBeam = from diameter in Diameters.Select(mm => mm / 1000.0)
                     let fewest = width > 0.349 ? 3 : 2
                     from count in Enumerable.Range(fewest, Math.Max(0, Math.Min(fewest + 4, Most(width, diameter)) - fewest + 1))
                     select (new Rebars(count, diameter), (Rebars?)null);
        rows = [.. (isColumn ? ofColumn : ofBeam).OrderBy(Area).ThenBy(row => row.Item1.Count)];
    }

    /// <summary>Whether any bars fit.</summary>
    public bool CanDetail => rows.Length > 0;

    /// <summary>The section with the least bars and ties that pass, or with the last that were tried.</summary>
    /// <param name="ofBars">The first check that a section fails for want of bars or size, if any.</param>
    /// <param name="ofTies">Likewise for its ties.</param>
    /// <param name="isRough">Takes the heaviest ties, which is enough to tell whether the size will do.</param>
    public Section Choose(Func<Section, Finding?> ofBars, Func<Section, Finding?> ofTies, bool isRough = false)
    {
        int top = 0, bottom = 0, atEnds = 0, inSpan = 0;
        Ties[] ties = TiesFor(rows[top]);
        Section With() => bare with { Reinforcement = Layout(rows[top], rows[bottom], ties[isRough ? ^1 : atEnds], isRough ? Spacings[^1] : Spacings[inSpan]) };
        bool Fits(int upper, int lower) => Math.Max(upper, lower) < rows.Length && Area(rows[upper]) + Area(rows[lower]) <= choices.MaxRatio * width * bare.Shape.Depth;
        Section section = With();
        for (bool checksBars = true; (checksBars ? ofBars(section) : null) is var ofSection && (ofSection ?? ofTies(section)) is { } failed;)
        {
            int next = isColumn ? top + 1 : bottom;
            if (failed.Remedy == Remedy.Top && Fits(top + 1, next))
            {
                (top, bottom) = (top + 1, next);
                ties = isColumn ? TiesFor(rows[top]) : ties;
                (atEnds, inSpan) = (0, 0);
            }
            else if (failed.Remedy == Remedy.Bottom && Fits(top, bottom + 1))
            {
                bottom++;
            }
            else if (!isRough && failed.Remedy == Remedy.SpanTies && Spacings[inSpan] > ties[atEnds].Spacing)
            {
                inSpan++;
            }
            else if (!isRough && failed.Remedy is Remedy.EndTies or Remedy.SpanTies && atEnds + 1 < ties.Length)
            {
                (atEnds, inSpan) = (atEnds + 1, 0);
            }
            else
            {
                break;
            }

            // A thicker tie moves the bars inwards, so they are checked again when the ties have passed.
            section = With();
            checksBars = failed.Remedy is Remedy.Top or Remedy.Bottom || ofTies(section) is null;
        }

        return section;
    }

    private static double Area((Rebars Face, Rebars? Side) row) => row.Face.Area + (row.Side?.Area ?? 0);

    private Reinforcement Layout((Rebars Face, Rebars? Side) top, (Rebars Face, Rebars? Side) bottom, Ties atEnds, double spacing)
    {
        var ends = new Reinforcement(choices.Bars, choices.Cover, atEnds) { Top = [top.Face], Bottom = [bottom.Face], Side = top.Side is { } side ? [side] : [] };
        return spacing > atEnds.Spacing ? ends with { Ties = atEnds with { Spacing = spacing }, AtEnds = ends } : ends;
    }

    /// <summary>By rising weight. A column's legs hold every bar, every second one, or only the corners.</summary>
    private Ties[] TiesFor((Rebars Face, Rebars? Side) row)
    {
        int across = row.Face.Count, along = 2 + (row.Side?.Count ?? 0);
        static int Alternate(int bars) => bars % 2 == 1 ? (bars + 1) / 2 : bars;
        (int Legs, int Across)[] patterns = isColumn ? [(2, 2), (Alternate(across), Alternate(along)), (across, along)] : width > 0.349 ? [(3, 2)] : [(2, 2)];
        return
        [
            .. from pattern in patterns.Distinct()
               from diameter in TieDiameters
               from spacing in Spacings
               let ties = new Ties(choices.Ties, diameter / 1000.0, spacing) { Legs = pattern.Legs, LegsAcross = pattern.Across }
               orderby ties.AreaPerLength * (pattern.Legs * bare.Shape.Depth + pattern.Across * width), spacing descending
               select ties,
        ];
    }
}
