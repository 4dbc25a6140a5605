using System.Globalization;
using System.Text.RegularExpressions;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;

namespace StochasticSeismic.Validation;

/// <summary>A concrete frame of one bay and one storey with a solid infill, as a row of the laboratory's table gives it. There, zero may mean unknown.</summary>
internal sealed partial class InfilledFrame(Func<string, string> cell)
{
    /// <summary>It is pushed one way in so many steps, as far as its test went, and at most to this drift.</summary>
    private const double Steps = 20, FurthestDrift = 0.02;

    /// <summary>Its first author and its year.</summary>
    public string Series => $"{cell("authors").Replace("Authors: ", "", StringComparison.Ordinal).Split([",", " and "], StringSplitOptions.TrimEntries)[0]} {cell("year")}";

    public string Name => cell("specimen_id");

    /// <summary>In N.</summary>
    public double MeasuredPeak => 1e3 * Number("glb_peak_lateral_load_kN");

    public double MeasuredPeakDrift => Number("glb_drift_at_peak_lateral_load_ratio");

    /// <summary>Whether its masonry had a diagonal compression test.</summary>
    public bool HasShearStrength => ShearStrength > 0;

    private double ShearStrength => 1e6 * Number("inf_assembly_compressive_strength_diagonal_MPa");

    private double MasonryStrength => 1e6 * Number("inf_assembly_compressive_strength_height_MPa");

    /// <summary>The table gives the thickness of only one leaf of a double wall, and only one bay of a frame that has more.</summary>
    private bool HasEnoughData => cell("inf_type") == "one_wythe" && cell("inf_opn_type") == "none" && !MoreBays().IsMatch(cell("comments"))
        && MasonryStrength > 0 && MeasuredPeak > 0 && Number("fc_MPa") > 0 && Number("fy_MPa") > 0 && Hoops("col_trans_mid_reinf_mm") is not null && Hoops("bm_trans_mid_reinf_mm") is not null;

    private Material Steel => field ??= new() { ElasticModulus = 200e9, YieldStress = 1e6 * Number("fy_MPa") };

    /// <summary>All that have enough data.</summary>
    public static InfilledFrame[] In(string specimens)
    {
        var table = Table.Read(Path.Combine(specimens, "other", "infilled_frames", "index.csv"), ["entry_id"], null);
        return [.. table.Rows.Select(row => new InfilledFrame(name => row[table.Header.Cells.ToList().IndexOf(name)])).Where(frame => frame.HasEnoughData)];
    }

    /// <summary>The greatest force in a slow push, in N; null if the analysis failed.</summary>
    /// <param name="usesShearStrength">Whether to give the masonry its measured shear strength, if it has one, in place of the default.</param>
    /// <param name="stronger">A factor on its strengths in shear and sliding, which is the same as one on <see cref="InfillStrength.Overstrength"/>.</param>
    public double? Peak(bool usesShearStrength, double stronger = 1)
    {
        var masonry = new Masonry(MasonryStrength);
        var frame = Model(masonry with { ShearStrength = stronger * (usesShearStrength && HasShearStrength ? ShearStrength : masonry.ShearStrength) });
        double reach = frame.Nodes[^1].Position.Z * (Number("glb_peak_lateral_drift_ratio") is > 0 and < FurthestDrift and var tested ? tested : FurthestDrift);
        var result = new CyclicLoading(3, Freedoms.X, [.. Enumerable.Range(1, (int)Steps).Select(step => reach * step / Steps)]).Run(frame);
        return result.End == CyclicEnd.Failed ? null : result.Curve.Max(point => point.Force);
    }

    [GeneratedRegex(@"\bbays?\b", RegexOptions.IgnoreCase)]
    private static partial Regex MoreBays();

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private double Number(string name) => cell(name).Length == 0 ? 0 : Parse(cell(name));

    private double Length(string name) => Number(name + "_mm") / 1000;

    /// <summary>The table's sizes are over the outer faces.</summary>
    private Frame Model(Masonry masonry)
    {
        Section columns = Section("col", "col_d", "col_trans_crit_top_reinf_mm"), beam = Section("bm", "bm_t", "bm_trans_crit_left_reinf_mm");
        var storey = new Storey(Length("frm_h") - Length("bm_h") / 2, columns, beam, beam, 0);
        var frame = new RegularBuilding([Length("frm_l") - Length("col_h")], [], [storey]) { RigidOffsets = true, ColumnDivisions = Infill.ColumnDivisions }.ToFrame();

        // The panel carries most of a load on the beam straight down in life, and here it has no strut to do so; so the columns take it.
        double load = 1e3 * (Number("inp_column_vertical_load_kN") + Number("inp_beam_vertical_load_kN_per_m") * frame.Nodes[1].Position.X / 2);
        return frame with { Infills = [new([1, 2, 4, 3], Length("inf_ut"), masonry)], Loads = [new(3, new(0, 0, -load)), new(4, new(0, 0, -load))] };
    }

    private Section Section(string member, string width, string endTies)
    {
        Rebars[] Bars(string place, int among) =>
            cell($"{member}_long_reinf_{place}_mm").Split('#') is [var count, var size] && Parse(count) >= among ? [new((int)Parse(count) / among, Parse(size) / 1000)] : [];
        var cage = new Reinforcement(Steel, Length(member + "_cover"), Hoops(member + "_trans_mid_reinf_mm")!)
        {
            Top = [.. Bars("corner", 2), .. Bars("top", 1)],
            Bottom = [.. Bars("corner", 2), .. Bars("bot", 1)],
            Side = Bars("mid", 2),
        };
        return new(member, new SolidRectangle(Length(member + "_h"), Length(width)), Material.Concrete(1e6 * Number("fc_MPa")))
        {
            Reinforcement = cage with { AtEnds = Hoops(endTies) is { } close ? cage with { Ties = close } : null },
        };
    }

    /// <summary>From a text such as #6@100, or 2#6@100 for two hoops in a set; null for none.</summary>
    private Ties? Hoops(string name) => cell(name).Split('#', '@') is [var count, var size, var spacing] && Parse(size) > 0 && Parse(spacing) > 0
        ? new(Steel, Parse(size) / 1000, Parse(spacing) / 1000) { Legs = count.Length == 0 ? 2 : 2 * Math.Max(1, Parse(count)) }
        : null;
}
